#include "core/model/compare/report.h"

#include <cmath>
#include <ostream>

#include "core/model/compare/escape.h"
#include "core/model/text/json.h"
#include "core/model/text/numbers.h"

namespace puzzlescope::model {
namespace {

constexpr JsonStyle compact{.spaced = false};

/// Named values, each spelled for one format.
class Record {
public:
    explicit Record(ReportFormat format) : format_(format) {}

    void add_text(std::string_view key, std::string_view text) {
        add(key, is_json() ? json_string(text) : format_ == ReportFormat::csv ? csv_text(text) : markdown_text(text));
    }
    void add_flag(std::string_view key, bool flag) { add(key, flag ? "true" : "false"); }
    void add_count(std::string_view key, std::uint64_t count) { add(key, std::to_string(count)); }
    void add_number(std::string_view key, std::optional<double> number) {
        if (number && std::isfinite(*number)) return add(key, shortest(*number));
        add(key, is_json() ? "null" : !number ? "" : *number > 0 ? "inf" : "-inf");
    }
    /// To six decimals.
    void add_measure(std::string_view key, std::optional<double> number) {
        add_number(key, number ? std::optional(std::round(*number * 1e6) / 1e6) : std::nullopt);
    }
    void add(std::string_view key, std::string spelled) {
        keys.emplace_back(key);
        values.push_back(std::move(spelled));
    }

    [[nodiscard]] std::string json() const {
        JsonObject object(compact);
        for (std::size_t i = 0; i < keys.size(); ++i) object.add(keys[i], RawJson{values[i]});
        return object.text();
    }

    std::vector<std::string> keys;
    std::vector<std::string> values;

private:
    [[nodiscard]] bool is_json() const { return format_ == ReportFormat::json || format_ == ReportFormat::json_lines; }

    ReportFormat format_;
};

std::string json_array(const std::vector<Record>& records) {
    JsonArray array(compact);
    for (const Record& record : records) array.add(RawJson{record.json()});
    return array.text();
}

Record level_record(ReportFormat format, const LevelTrials& row) {
    Record record(format);
    record.add_count("level", row.index + 1);
    record.add_text("title", row.title);
    record.add_text("kind", row.kind != nullptr ? row.kind->name : "");
    record.add_text("metric", row.kind != nullptr ? name_of(row.metric) : "");
    return record;
}

Record with_trial(Record record, const Contender& contender, const Trial& trial) {
    record.add_text("run", contender.name());
    record.add_text("status", trial.status_name());
    record.add_flag("optimal", trial.optimal());
    for (const Figure figure : all_figures) {
        const std::optional<double> value = value_of(figure, trial);
        figure == Figure::start_h ? record.add_number(key_of(figure), value)
                                  : record.add_measure(key_of(figure), value);
    }
    const search::EvaluatorWork& work = trial.statistics.evaluator;
    record.add_measure("heuristic_seconds", work.calls > 0 ? std::optional(work.seconds) : std::nullopt);
    return record;
}

Record standing_record(ReportFormat format, const Contender& contender, const Standings& all,
                       const Standing& standing) {
    Record record(format);
    record.add_text("run", contender.name());
    record.add_count("levels", all.levels);
    record.add_count("solved", standing.solved);
    record.add_count("optimal", standing.optimal);
    record.add_count("unsolvable", standing.unsolvable);
    record.add_count("common_levels", all.common_levels);
    const auto add_total = [&](std::string_view key, std::uint64_t total) {
        all.has_totals(standing) ? record.add_count(key, total) : record.add_number(key, std::nullopt);
    };
    add_total("common_cost", standing.common_cost);
    add_total("common_expanded", standing.common_expanded);
    record.add_measure("common_seconds",
                       all.has_totals(standing) ? std::optional(standing.common_seconds) : std::nullopt);
    return record;
}

}  // namespace

std::string_view key_of(Figure figure) {
    constexpr std::array<std::string_view, all_figures.size()> keys{
        "cost", "expanded", "generated", "max_depth", "seconds", "peak_memory_bytes", "start_h", "branching_factor"};
    return keys[static_cast<std::size_t>(figure)];
}

Report::Report(std::ostream& out, ReportFormat format, std::vector<Contender> contenders)
    : out_(out), format_(format), contenders_(std::move(contenders)), standings_(contenders_.size()) {
    if (format_ == ReportFormat::json) {
        // Levels are written as they come, so the document around them is opened here and closed in finish().
        out_ << R"({"format":"puzzlescope-comparison/1","levels":[)";
    } else if (format_ != ReportFormat::json_lines) {
        write_heading(with_trial(level_record(format_, {}), {}, {}).keys);
    }
}

void Report::add(const LevelTrials& row) {
    if (format_ == ReportFormat::json || format_ == ReportFormat::json_lines) {
        add_json(row);
    } else {
        for (std::size_t i = 0; i < contenders_.size(); ++i) {
            write_line(with_trial(level_record(format_, row), contenders_[i], row.trials[i]).values);
        }
    }
    standings_.add(row);
}

void Report::add_json(const LevelTrials& row) {
    std::vector<Record> runs;
    for (std::size_t i = 0; i < contenders_.size(); ++i) {
        const Trial& trial = row.trials[i];
        std::vector<Record> improvements(trial.improvements.size(), Record(format_));
        for (std::size_t plan = 0; plan < improvements.size(); ++plan) {
            improvements[plan].add_measure("seconds", trial.improvements[plan].seconds);
            improvements[plan].add_number("cost", trial.improvements[plan].cost);
        }
        runs.push_back(with_trial(Record(format_), contenders_[i], trial));
        runs.back().add("improvements", json_array(improvements));
        if (trial.stage == Trial::Stage::refused) runs.back().add_text("refusal", trial.refusal);
        if (trial.fault) runs.back().add_text("error", trial.fault->text());
    }
    Record record = level_record(format_, row);
    record.add("runs", json_array(runs));
    if (format_ == ReportFormat::json_lines) {
        out_ << record.json() << '\n';
    } else {
        out_ << (standings_.levels > 0 ? ",\n" : "\n") << record.json();
    }
}

void Report::finish() {
    std::vector<Record> records;
    for (std::size_t i = 0; i < contenders_.size(); ++i) {
        records.push_back(standing_record(format_, contenders_[i], standings_, standings_.contenders[i]));
    }
    if (format_ == ReportFormat::json) out_ << "\n],\"standings\":" << json_array(records) << "}\n";
    if (format_ != ReportFormat::markdown || standings_.levels < 2 || records.empty()) return;
    out_ << '\n';
    write_heading(records.front().keys);
    for (const Record& record : records) write_line(record.values);
}

void Report::write_heading(const std::vector<std::string>& keys) {
    write_line(keys);
    if (format_ == ReportFormat::markdown) write_line(std::vector<std::string>(keys.size(), "---"));
}

void Report::write_line(const std::vector<std::string>& cells) {
    for (std::size_t i = 0; i < cells.size(); ++i) {
        if (format_ == ReportFormat::markdown) {
            out_ << "| " << cells[i] << (i + 1 < cells.size() ? " " : " |\n");
        } else {
            out_ << cells[i] << (i + 1 < cells.size() ? ',' : '\n');
        }
    }
}

}  // namespace puzzlescope::model
