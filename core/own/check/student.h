// A student's file, running in a scratch folder, and the requests that a check makes of it: see docs/protocol.md.
#pragma once

#include <stop_token>

#include <QJsonObject>
#include <QTemporaryDir>

#include "core/own/check/report.h"
#include "core/own/questioner.h"

namespace puzzlescope::check {

/// The student's code raised an exception, hung, took too much memory or ended its process.
struct CallFailed {
    Fault fault;
    /// For a heuristic that failed within a search: the positions from the start to the one that it was given.
    std::vector<std::optional<model::Position>> path{};
};

/// The same, while a state was being made. That is no fault of the function that was to be given it.
struct NoState {
    CallFailed cause;
};

/// The part cannot be judged at all.
struct CannotTry {
    Verdict verdict;
    std::string reason;
};

/// What reading a function tells.
struct Definition {
    bool exists = false;
    bool is_empty = false;
    bool is_constant = false;
    std::vector<std::string> uses{};
};

/// What the course's own modules beside the file offer.
struct CourseFiles {
    bool has_engine = false;
    bool has_robots = false;
    bool has_restrictions = false;
};

/// One of the student's objects, which stays in their process until the next level.
using StateId = int;

struct Successor {
    StateId state = 0;
    Answer content{};
    // Only where states have these.
    std::optional<std::string> action{};
    std::optional<double> cost{};  ///< Its gval less its parent's, if that is a number.
    bool has_parent = false;
};

struct Expansion {
    std::vector<Successor> successors;
    Answer parent;  ///< As it is after the call.
};

struct Value {
    std::string text;
    std::optional<double> number;
    bool truth = false;
};

struct Key {
    int identity = 0;  ///< The same for equal keys.
    std::string text;
};

struct SearchCall {
    std::string function{};   ///< Empty for the course's engine as the marker drives it.
    std::string heuristic{};  ///< Empty for a Manhattan distance of ours.
    double seconds = 0;       ///< Its time bound.
    std::optional<double> weight{};
    bool is_traced = false;
};

struct SearchReply {
    std::vector<std::optional<model::Position>> path;  ///< Empty if it found none.
    std::string cost;                                  ///< As it was written.
    std::optional<bool> is_lawful;  ///< Whether the course's own rules give each step, if it has any.
    bool is_pair = false;
    double seconds = 0;
    int heuristic_calls = 0;
    // Only if it was traced.
    std::string trace;            ///< The same for searches that gave the heuristic the same first states.
    std::vector<double> weights;  ///< What each of its engines multiplied h by.
};

struct ScriptRun {
    std::optional<std::string> output;  ///< Its output.txt.
    std::optional<Fault> failure;
    std::string printed;  ///< The end of it.
    QStringList other_files;
    double seconds = 0;
};

/// Any request may throw CallFailed, CannotTry or search::Interrupted. The process is started when it is needed, and
/// again once it has ended, after which no StateId holds. For one thread at a time.
class Student {
public:
    struct Terms {
        own::Subject subject;
        bool is_script = false;  ///< The file is a program, and is not loaded until it is run.
        std::size_t memory_bytes = 0;
        std::stop_token stop{};
    };

    /// Processor time for a call on a small board, which takes a right function a thousandth of this.
    static constexpr double usual_patience = 1.5;

    explicit Student(Terms terms);

    /// Throws EvaluatorError if the file does not load.
    void load();
    /// The next request goes to a fresh process.
    void restart();
    void set_patience(double seconds) { patience_ = seconds; }
    [[nodiscard]] bool is_script() const { return terms_.is_script; }
    /// The processor time of all its processes so far.
    [[nodiscard]] double seconds_spent() const { return earlier_seconds_ + process_seconds_; }

    /// What the next requests are about. `more_facts` are whole lines.
    void show(const model::Puzzle& level, const std::string& more_facts);

    Definition look(const std::string& name);
    CourseFiles course_files();

    /// Throws NoState.
    StateId state(const model::Position& position);
    /// How the student would write that state. Throws NoState.
    std::string source_of(const model::Position& position);
    Answer read(StateId state);
    Value call(const std::string& function, StateId state);
    Expansion successors(const std::string& function, StateId state);
    std::vector<Key> keys(const std::vector<StateId>& states);
    Value order(const std::string& function, StateId state, int g, double h, double weight);
    /// It is ended after `patience` seconds of processor time.
    SearchReply search(const SearchCall& call, StateId start, double patience);
    ScriptRun run_script(const std::string& arguments, double patience);
    /// One of the file's functions, for a search of ours. It must not outlive this.
    model::OwnHeuristicPtr heuristic(std::string function, std::string more_facts, double patience);

private:
    class RemoteHeuristic;
    class RemoteEvaluator;

    /// Does something with the process under a limit on processor time, and turns the ways it can end into CallFailed.
    void converse(double patience, const std::function<void(own::Conversation&)>& exchange);
    void supervise(own::Usage usage);
    void note_printed(std::string_view text);
    [[noreturn]] void fail_by_exit() const;
    QJsonObject request(const std::string& line, double patience);
    QJsonObject make_state(const model::Position& position);
    [[noreturn]] void fail_with(const QJsonObject& reply) const;
    [[nodiscard]] std::optional<model::Position> position_in(const QJsonValue& numbers) const;
    [[nodiscard]] std::vector<std::optional<model::Position>> path_in(const QJsonObject& reply) const;
    [[nodiscard]] Answer answer_in(const QJsonObject& reply) const;

    const Terms terms_;
    const QTemporaryDir scratch_;
    std::optional<own::Conversation> conversation_;
    std::optional<own::LevelEncoder> encoder_;
    std::string level_request_;
    bool knows_level_ = false;
    std::string printed_;

    double patience_ = usual_patience;
    double earlier_seconds_ = 0;
    double process_seconds_ = 0;
    // The request that is under way.
    double allowed_seconds_ = 0;
    double began_at_seconds_ = 0;
    std::chrono::steady_clock::time_point last_progress_;
};

}  // namespace puzzlescope::check
