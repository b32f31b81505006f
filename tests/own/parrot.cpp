// A program for the tests to run. It prints its arguments, and then repeats each line but these: "warn" is repeated on
// standard error too, "quit" ends it with status 3, and "spin" never returns.
#include <chrono>
#include <iostream>
#include <string>
#include <thread>

int main(int count, char** words) {
    for (int word = 1; word < count; ++word) std::cout << words[word] << '\n';
    std::cout.flush();
    for (std::string line; std::getline(std::cin, line);) {
        if (line == "warn") std::cerr << line << std::flush;
        if (line == "quit") return 3;
        while (line == "spin") std::this_thread::sleep_for(std::chrono::seconds(1));
        std::cout << line << '\n' << std::flush;
    }
}
