// `check`: runs students' files, and says of each part of their assignment whether it is right.
#include <atomic>
#include <map>
#include <set>

#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/watch.h"
#include "core/formats/paths.h"
#include "core/formats/read.h"
#include "core/own/check/checker.h"
#include "core/own/check/report_text.h"
#include "core/own/check/submissions.h"

namespace puzzlescope::cli {
namespace {

/// Each line of the text after the first begins below the first's.
std::string hanging(const std::string& lead, const std::string& text) {
    const QString break_and_indent = '\n' + QString(static_cast<qsizetype>(lead.size()), ' ');
    return lead + QString::fromStdString(text).replace('\n', break_and_indent).toStdString();
}

void print_fault(const check::Report& report, const check::PartReport& part) {
    const check::Fault& fault = *part.fault;
    std::vector<std::string> picture = fault_picture(fault);
    for (std::string& row : picture) row.insert(0, "      ");
    write(stdout, painted(picture, stdout));
    if (const std::string place = place_of(report, part); !place.empty()) print("      at:     " + place);
    if (!fault.given.empty()) print("      given:  " + fault.given);
    if (fault.yours.text.empty()) return;
    print(hanging("      yours:  ", fault.yours.text));
    print(hanging("      right:  ", fault.right.text));
}

void print_part(const check::Report& report, const check::PartReport& part) {
    constexpr std::size_t name_width = 25;
    constexpr std::size_t verdict_width = 9;
    const std::string_view verdict = name_of(part.verdict.value_or(check::Verdict::unknown));
    print("  " + padded(part.name + ' ', name_width) + padded(verdict, verdict_width) + verdict_words(part));
    if (part.fault) print_fault(report, part);
    for (const std::string& sentence : score_words(report, part)) print("      " + sentence);
    for (const std::string& note : part.notes) print("      " + note);
}

/// Prints one report, each part as soon as it is finished.
class ReportPrinter {
public:
    void catch_up(const check::Report& report, bool is_last) {
        if (!std::exchange(has_heading_, true)) {
            print(report.file + (report.title.empty() ? "" : ": " + report.title));
            for (const std::string& assumption : report.assumptions) print("  " + assumption);
        }
        for (const check::PartReport& part : report.parts) {
            const bool is_due = report.error.empty() && (part.is_finished || is_last);
            if (is_due && printed_.insert(part.name).second) print_part(report, part);
        }
        if (is_last) print("  " + summary_words(report) + (report.error.empty() ? "." : ": " + report.error));
    }

private:
    bool has_heading_ = false;
    std::set<std::string> printed_;
};

void print_ranking(const std::vector<check::Report>& reports) {
    const std::vector<std::string> names = check::student_names(reports);
    const std::size_t width = std::ranges::max(names, {}, &std::string::size).size() + 2;
    std::multimap<std::pair<std::string, std::size_t>, std::string> rows;
    for (std::size_t index = 0; const check::Report& report : reports) {
        const std::string solved = report.solved() > 0 ? "; solved " + std::to_string(report.solved()) : "";
        const std::string place = padded(report.rank > 0 ? std::to_string(report.rank) : "-", 5);
        std::string row = "  " + place;
        row.append(padded(names[index++], width)).append(summary_words(report)).append(solved);
        rows.emplace(std::pair(report.title, report.rank > 0 ? report.rank : reports.size()), row);
    }
    std::optional<std::string> title;
    for (const auto& [key, row] : rows) {
        if (std::exchange(title, key.first) != key.first) print(key.first.empty() ? "Not recognised" : key.first);
        print(row);
    }
}

Exit exit_for(const std::vector<check::Report>& reports) {
    const auto has_fault = [](const check::Report& report) {
        return report.count(check::Verdict::wrong) + report.count(check::Verdict::missing) > 0;
    };
    const auto was_tried = [&](const check::Report& report) {
        return has_fault(report) || report.count(check::Verdict::right) > 0;
    };
    const auto is_clean = [&](const check::Report& report) {
        return report.is_finished && was_tried(report) && !has_fault(report);
    };
    if (std::ranges::none_of(reports, was_tried)) return Exit::bad_input;
    return std::ranges::all_of(reports, is_clean) ? Exit::success : Exit::failure;
}

class Check final : public Command {
public:
    void declare(Options& options) override {
        options
            .positional("FILE", "Solutions, or folders of them. Their code is run with your rights: this is no sandbox",
                        [this](const std::string& text) { paths_ << formats::path_from_bytes(text); })
            .repeats = true;
        options.add("--levels", "FILE", "The problems (default: the course's beside each file, or else ours)",
                    [this](const std::string& text) { levels_path_ = formats::path_from_bytes(text); });
        options.add("--level", "N|A-B", "Only this problem or range, counted from 1", [this](const std::string& text) {
            const auto [first, last] = level_range(text);
            options_.first_level = first - 1;
            options_.last_level = last - 1;
        });
        options.add("--time", "SECONDS", "Time for each problem (default: the course's)",
                    [this](const std::string& text) {
                        options_.seconds = non_negative_number(text);
                        if (*options_.seconds < 0.01 || *options_.seconds > 3600)
                            throw UsageError("it must be from 0.01 to 3600");
                    });
        options.add("--memory", "MB", "Memory for each student's process, from 200 (default: 2048)",
                    [this](const std::string& text) {
                        options_.memory_bytes = static_cast<std::size_t>(whole_number(text, 1, 1'000'000'000)) << 20;
                    });
        options.add(
            "--threads", "N", "How many processes run at once (default: one for each core)",
            [this](const std::string& text) { options_.threads = static_cast<int>(whole_number(text, 1, 1024)); });
        options.add("--seed", "N", "Picks other boards (default: 0)", [this](const std::string& text) {
            options_.seed = static_cast<std::uint64_t>(whole_number(text, 0, std::numeric_limits<std::int64_t>::max()));
        });
        options.flag("--thorough", "Try every board, however slow the code is", options_.is_thorough);
        options.flag("--json", "Print one JSON object for each file, once all are ranked", json_);
        options.flag("--csv", "Print a row for each file", csv_);
        options.flag("--markdown", "Print a report on each file, to hand back", markdown_);
    }

    Exit run() override {
        if (std::ranges::count(std::array{json_, csv_, markdown_}, true) > 1)
            throw UsageError("choose one of --json, --csv and --markdown");
        const QStringList files = submissions();
        if (!levels_path_.isEmpty()) options_.levels = formats::read_path(levels_path_);
        const std::vector<check::Report> reports = check_all(files);
        for (const check::Report& report : reports) {
            if (!is_plain() && !report.error.empty()) tell(report.error);
            if (json_) print_json(report_json(report));
            if (markdown_) write(stdout, report_markdown(report) + (&report == &reports.back() ? "" : "\n"));
        }
        if (csv_) write(stdout, reports_csv(reports));
        if (is_plain() && reports.size() > 1) print_ranking(reports);
        return exit_for(reports);
    }

private:
    [[nodiscard]] bool is_plain() const { return !json_ && !csv_ && !markdown_; }

    [[nodiscard]] QStringList submissions() const {
        QStringList files;
        for (const QString& path : paths_) {
            const QStringList found = formats::is_folder(path) ? check::find_submissions(path) : QStringList{path};
            if (found.empty())
                throw UsageError(path.toStdString() + ": there is no solution of a known assignment in or under it");
            files << found;
        }
        files.removeDuplicates();
        return files;
    }

    /// In plain words, a lone file's parts are printed as they come, and a class's files as they are finished.
    std::vector<check::Report> check_all(const QStringList& files) {
        ReportPrinter lone;
        std::atomic<int> finished = 0;
        const auto listen = [&](std::size_t /*file*/, const check::Report& report) {
            finished += report.is_finished ? 1 : 0;
            if (is_plain() && files.size() == 1) lone.catch_up(report, false);
            if (!is_plain() || files.size() == 1 || !report.is_finished) return;
            ReportPrinter().catch_up(report, true);
            print("");
        };
        const auto progress = [&] {
            return "Checked " + std::to_string(finished) + " of " + std::to_string(files.size());
        };
        std::stop_source stop;
        std::vector<check::Report> reports;
        Watch().during({[&] { stop.request_stop(); }, is_plain() ? nullptr : std::function<std::string()>(progress)},
                       [&] { reports = check_files(files, options_, stop.get_token(), listen); });
        if (is_plain() && files.size() == 1) lone.catch_up(reports.front(), true);
        return reports;
    }

    QStringList paths_;
    QString levels_path_;
    check::Options options_;
    bool json_ = false;
    bool csv_ = false;
    bool markdown_ = false;
};

}  // namespace

std::unique_ptr<Command> make_check() {
    return std::make_unique<Check>();
}

}  // namespace puzzlescope::cli
