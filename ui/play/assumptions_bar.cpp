#include "ui/play/assumptions_bar.h"

#include <QComboBox>
#include <QFileDialog>
#include <QGridLayout>
#include <QPainter>

#include "ui/store/user_folder.h"
#include "ui/theme/theme.h"
#include "ui/theme/widgets.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {

AssumptionsBar::AssumptionsBar() : rows_(new QGridLayout(this)) {
    setAccessibleName(tr("Assumptions"));
    rows_->setContentsMargins(14, 6, 8, 6);
    rows_->setVerticalSpacing(4);
    rows_->setColumnStretch(0, 1);
    hide();
}

void AssumptionsBar::show_level(const model::Level& level) {
    // A control may be in the middle of the signal that led here.
    while (QLayoutItem* item = rows_->takeAt(0)) {
        item->widget()->hide();
        item->widget()->deleteLater();
        delete item;
    }
    row_count_ = 0;
    is_in_doubt_ = false;
    // Those that cannot be changed share the row of one that can, so that the board keeps its room.
    QStringList sentences;
    QWidget* control = nullptr;
    for (const model::Assumption& assumption : level.assumptions) {
        QWidget* own = make_control(assumption);
        if (own != nullptr && control != nullptr) add_row(std::exchange(sentences, {}).join(' '), control);
        if (own != nullptr) control = own;
        sentences << qt(assumption.text);
        for (const model::Assumption::Reading& reading : assumption.readings) {
            if (reading.reason.empty() || assumption.is_chosen) continue;
            sentences << tr("But %1.").arg(qt(reading.reason));
            is_in_doubt_ = true;
            break;
        }
    }
    if (!sentences.isEmpty()) add_row(sentences.join(' '), control);
    setVisible(row_count_ > 0);
    update();
}

QWidget* AssumptionsBar::make_control(const model::Assumption& assumption) {
    const QString option = qt(assumption.option);
    if (option == "legend") {
        QPushButton* button = make_button(tr("Change the Legend…"));
        connect(button, &QPushButton::clicked, this, &AssumptionsBar::legend_wanted);
        return button;
    }
    if (assumption.readings.size() < 2 && !assumption.is_chosen) return nullptr;
    auto* box = new QComboBox;
    const QMap<QString, QString> names{{"goal", tr("Goal")}, {"goal-car", tr("Goal car")}, {"finish", tr("Finish")}};
    box->setAccessibleName(names.value(option));
    box->setFocusPolicy(Qt::TabFocus);
    int current = -1;
    for (const model::Assumption::Reading& reading : assumption.readings) {
        if (reading.value == assumption.value) current = box->count();
        const QString name = option == "goal-car" ? tr("Car %1").arg(qt(reading.name)) : qt(reading.name);
        box->addItem(name, box->count() == 0 ? QString() : qt(reading.value));
    }
    const int from_file = option == "goal" ? box->count() : -1;
    if (from_file >= 0) box->addItem(tr("From a file…"));
    // A goal that has no name has come from a file.
    if (current < 0) current = from_file;
    box->setCurrentIndex(current);
    connect(box, &QComboBox::activated, this, [this, box, option, current, from_file](int index) {
        if (index != from_file) return emit chosen(option, box->currentData().toString());
        box->setCurrentIndex(current);
        ask_for_goal_file();
    });
    return box;
}

void AssumptionsBar::ask_for_goal_file() {
    auto* dialog = new QFileDialog(window(), tr("Take the Goal from a File"), UserFolder::path());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this, [this](const QString& path) { emit chosen("goal-file", path); });
    dialog->open();
}

void AssumptionsBar::add_row(const QString& text, QWidget* control) {
    QLabel* label = make_paragraph(text);
    label->setMinimumWidth(1);
    rows_->addWidget(label, row_count_, 0);
    if (control != nullptr) rows_->addWidget(control, row_count_, 1);
    ++row_count_;
}

void AssumptionsBar::paintEvent(QPaintEvent* /*event*/) {
    const QColor tint = is_in_doubt_ ? theme().accent : theme().muted;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(mix(theme().panel, tint, is_in_doubt_ ? 0.45 : 0.25));
    painter.setBrush(mix(theme().panel, tint, is_in_doubt_ ? 0.11 : 0.04));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8);
}

}  // namespace puzzlescope::ui
