#include "ui/workers/failure.h"

#include <utility>

#include <QCoreApplication>

#include "core/formats/read.h"
#include "core/search/monitor.h"

namespace puzzlescope::ui {

Failure::~Failure() {
    if (is_owed_) qWarning("Work that was no longer waited for failed: %s", qUtf8Printable(cause_));
}

void Failure::guard(const std::function<void()>& work) {
    const auto note = [this](const QString& cause, bool is_owed) {
        cause_ = cause.isEmpty() ? QCoreApplication::translate("Failure", "The cause is unknown.") : cause;
        is_owed_ = is_owed;
    };
    try {
        work();
    } catch (const search::Interrupted& stop) {
        note(QString::fromUtf8(stop.what()), false);
    } catch (const formats::ReadCancelled& stop) {
        note(QString::fromUtf8(stop.what()), false);
    } catch (const std::bad_alloc&) {
        note(QCoreApplication::translate("Failure", "There is not enough memory."), true);
    } catch (const std::exception& error) {
        note(QString::fromUtf8(error.what()), true);
    } catch (...) {
        note({}, true);
    }
}

QString Failure::take() {
    is_owed_ = false;
    return std::exchange(cause_, {});
}

FailureReports& FailureReports::instance() {
    static FailureReports reports;
    return reports;
}

void report_failure(const QString& sentence, const QString& cause) {
    const QString message = sentence.arg(cause);
    qWarning("%s", qUtf8Printable(message));
    emit FailureReports::instance().reported(message);
}

std::function<void(const QString& cause)> reporting(const QString& sentence) {
    return [sentence](const QString& cause) { report_failure(sentence, cause); };
}

}  // namespace puzzlescope::ui
