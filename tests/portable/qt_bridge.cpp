// Debian's Qt is built with libstdc++, so a program that uses libc++ cannot link to those few of its functions that
// have standard types in their signatures. These stand in for the ones that we use. A Mac's Qt needs none of this.
#include <QBrush>
#include <QJsonObject>
#include <QThreadPool>

QByteArray QByteArray::fromStdString(const std::string& text) {
    return {text.data(), static_cast<qsizetype>(text.size())};
}

std::string QByteArray::toStdString() const {
    return {constData(), static_cast<std::size_t>(size())};
}

QJsonObject::QJsonObject(std::initializer_list<QPair<QString, QJsonValue>> members) : QJsonObject() {
    for (const auto& [key, value] : members) insert(key, value);
}

void QGradient::setStops(const QGradientStops& stops) {
    for (const auto& [place, colour] : stops) setColorAt(place, colour);
}

/// Qt registers these for containers, so that a QVariant can iterate over them. We never ask it to.
bool QMetaType::registerConverterFunction(const ConverterFunction& /*convert*/, QMetaType /*from*/, QMetaType /*to*/) {
    return false;
}

bool QMetaType::registerMutableViewFunction(const MutableViewFunction& /*view*/, QMetaType /*from*/, QMetaType /*to*/) {
    return false;
}

void QThreadPool::start(std::function<void()> work, int priority) {
    struct Job final : QRunnable {
        void run() override { work(); }
        std::function<void()> work;
    };
    auto* job = new Job;
    job->work = std::move(work);
    start(job, priority);
}

/// QUnhandledException's constructor, which cannot be written without Qt's private header. No Errand lets an exception
/// out, so it is never called.
void unhandled_exception() asm("_ZN19QUnhandledExceptionC1ESt13exception_ptr");
void unhandled_exception() {
    std::terminate();
}
