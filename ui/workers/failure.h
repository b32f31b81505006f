// How a worker's exception reaches a person.
#pragma once

#include <functional>

#include <QObject>

namespace puzzlescope::ui {

/// What a piece of work threw, if anything. It is filled in on the worker, and taken on the GUI thread. One that nobody
/// takes, as its view has gone or has asked for something else since, is written to standard error.
class Failure {
public:
    Failure() = default;
    Failure(const Failure&) = delete;
    Failure& operator=(const Failure&) = delete;
    ~Failure();

    /// Does the work, and lets no exception out.
    void guard(const std::function<void()>& work);
    /// The cause, for a person. It is empty only if the work did not throw.
    QString take();

private:
    QString cause_;
    bool is_owed_ = false;  ///< It has not been taken, and is more than the work's way of stopping when asked to.
};

/// For the failures of parts that have no place of their own to show one. The window shows them at its top.
class FailureReports final : public QObject {
    Q_OBJECT

public:
    static FailureReports& instance();

signals:
    void reported(const QString& message);
};

/// `sentence` says what did not work, and has a %1 for the cause. It goes to standard error too.
void report_failure(const QString& sentence, const QString& cause);

/// A handler for an Errand that does just that.
std::function<void(const QString& cause)> reporting(const QString& sentence);

}  // namespace puzzlescope::ui
