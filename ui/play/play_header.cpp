#include "ui/play/play_header.h"

#include <QBoxLayout>

#include "ui/theme/numbers.h"
#include "ui/theme/widgets.h"
#include "ui/theme/words.h"
#include "ui/theme/wrap_layout.h"

namespace puzzlescope::ui {

PlayHeader::PlayHeader() : title_(new ElidedLabel("title")), credit_(new ElidedLabel("muted")), counters_(new QLabel) {
    counters_->setAccessibleName(tr("Counters"));
    counters_->setTextFormat(Qt::RichText);
    counters_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    counters_->setMinimumWidth(1);

    auto* names = new QWidget;
    auto* lines = new QVBoxLayout(names);
    lines->setContentsMargins(0, 0, 0, 0);
    lines->setSpacing(0);
    lines->addWidget(title_);
    lines->addWidget(credit_);

    // In a narrow window the counters go below the title. They ask for a fixed width, so that the board never jumps.
    const int letter = fontMetrics().averageCharWidth();
    auto* row = new WrapLayout(WrapLayout::Rows::filled, this);
    row->setSpacing(2);
    row->add(names, 100, 26 * letter);
    row->add(counters_, 1, 58 * letter);
}

void PlayHeader::show_level(const LevelContext& context) {
    const model::Level& level = context.level;
    const model::Collection& collection = *context.collection;
    title_->setText(context.level_name);

    const model::Collection::Set& set = context.set;
    QStringList credit{context.collection_title};
    if (!set.title.empty()) credit << qt(set.title);
    if (set.size > 1) credit << tr("%1 of %2").arg(count_text(context.index - set.first + 1), count_text(set.size));
    const std::string& author = level.author.empty() ? collection.author : level.author;
    if (!author.empty()) credit << tr("by %1").arg(qt(author));
    credit_->setText(credit.join(" · "));
}

void PlayHeader::show_counters(const QString& rich_text) {
    counters_->setText(rich_text);
}

}  // namespace puzzlescope::ui
