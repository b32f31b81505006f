#include "ui/play/kept_page.h"

#include <QBoxLayout>
#include <QInputDialog>

#include "ui/theme/widgets.h"

namespace puzzlescope::ui {

KeptPage::KeptPage(const QString& name, const QString& when_empty) : list_(new KeptList(name, when_empty)) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(4);
    column->addWidget(list_, 1);
    for (QHBoxLayout*& row : rows_) {
        row = new QHBoxLayout;
        column->addLayout(row);
    }
}

void KeptPage::set_session(Session& session) {
    session_ = &session;
    restorings_.clear();
    bring_back_->setEnabled(false);
    list_->show_rows({}, {}, 0);
}

QPushButton* KeptPage::add_button(int row, const QString& text, const QString& name, const std::function<void()>& act) {
    QPushButton* button = make_button(text, "small");
    button->setAccessibleName(name);
    button->setToolTip(name);
    connect(button, &QPushButton::clicked, this, act);
    rows_.at(static_cast<std::size_t>(row))->addWidget(button, 1);
    return button;
}

void KeptPage::add_bring_back_button(const QString& name) {
    bring_back_ = add_button(1, tr("Bring Back"), name, [this] {
        session_->update(std::move(restorings_.back()));
        restorings_.pop_back();
        bring_back_->setEnabled(!restorings_.empty());
    });
}

void KeptPage::remove(formats::ProgressUpdate removal, formats::ProgressUpdate restoring) {
    restorings_.push_back(std::move(restoring));
    bring_back_->setEnabled(true);
    session_->update(std::move(removal));
}

void KeptPage::ask_for_name(const QString& title, const QString& question, const QString& usual,
                            const std::function<void(const QString&)>& take) {
    auto* dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    dialog->setLabelText(question);
    dialog->setTextValue(usual);
    connect(dialog, &QInputDialog::textValueSelected, session_,
            [take](const QString& name) { take(name.simplified()); });
    dialog->open();
}

}  // namespace puzzlescope::ui
