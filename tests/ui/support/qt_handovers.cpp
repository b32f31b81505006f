// Debian's Qt is not built with ThreadSanitizer, which therefore cannot see that Qt hands work safely from one thread
// to another, and would report every job. In that build the linker sends those calls through here, to be announced.
#ifdef __SANITIZE_THREAD__

#include <QCoreApplication>
#include <QThreadPool>

#include <sanitizer/tsan_interface.h>

// A member function is a plain function whose first argument is the object.
#define WRAP(symbol, Result, name, ...)                           \
    Result real_##name(__VA_ARGS__) __asm__("__real_" symbol);    \
    Result wrapped_##name(__VA_ARGS__) __asm__("__wrap_" symbol); \
    Result wrapped_##name(__VA_ARGS__)

namespace {

char to_worker;
char to_gui;

class Announced final : public QRunnable {
public:
    explicit Announced(QRunnable* job) : job_(job) {}

    [[gnu::no_sanitize_thread]] void run() override {
        __tsan_acquire(&to_worker);
        job_->run();
        if (job_->autoDelete()) delete job_;
        __tsan_release(&to_gui);
    }

private:
    QRunnable* job_;
};

/// A queued call is destroyed by its sender or its receiver, whichever lets go of it last.
class AnnouncedCall final : public QtPrivate::QSlotObjectBase {
public:
    explicit AnnouncedCall(QSlotObjectBase* call) : QSlotObjectBase(&operate), call_(call) {}

private:
    static void operate(int operation, QSlotObjectBase* base, QObject* receiver, void** arguments, bool* /*equal*/) {
        auto* self = static_cast<AnnouncedCall*>(base);
        if (operation == Call) {
            self->call_->call(receiver, arguments);
            __tsan_release(self);
        } else if (operation == Destroy) {
            __tsan_acquire(self);
            self->call_->destroyIfLastRef();
            delete self;
        }
    }

    QSlotObjectBase* call_;
};

const bool events_are_announced = QInternal::registerCallback(QInternal::EventNotifyCallback, [](void**) {
    __tsan_acquire(&to_gui);
    return false;
});

}  // namespace

WRAP("_ZN11QThreadPool5startEP9QRunnablei", void, start, QThreadPool* pool, QRunnable* job, int priority) {
    auto* announced = new Announced(job);
    __tsan_release(&to_worker);
    real_start(pool, announced, priority);
}

WRAP("_ZN11QThreadPool5startESt8functionIFvvEEi", void, start_function, QThreadPool* pool, std::function<void()> job,
     int priority) {
    wrapped_start(pool, QRunnable::create(std::move(job)), priority);
}

WRAP("_ZN11QThreadPool11waitForDoneEi", bool, wait_for_done, QThreadPool* pool, int milliseconds) {
    const bool done = real_wait_for_done(pool, milliseconds);
    __tsan_acquire(&to_gui);
    return done;
}

WRAP("_ZN20QFutureInterfaceBase14reportFinishedEv", void, report_finished, void* future) {
    __tsan_release(&to_gui);
    real_report_finished(future);
}

/// Whichever thread lets go of a future last destroys its result.
WRAP("_ZNK20QFutureInterfaceBase6derefTEv", bool, let_go, void* future) {
    static char owners;
    __tsan_release(&owners);
    const bool shared = real_let_go(future);
    if (!shared) __tsan_acquire(&owners);
    return shared;
}

WRAP("_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv", bool, invoke,
     QObject* receiver, QtPrivate::QSlotObjectBase* slot, Qt::ConnectionType type, void* result) {
    auto* announced = new AnnouncedCall(slot);
    __tsan_release(&to_gui);
    return real_invoke(receiver, announced, type, result);
}

#endif
