// "New Puzzle": a recipe for the generator.
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QRandomGenerator>
#include <QSpinBox>

#include "core/puzzles/generate.h"
#include "ui/library/library.h"
#include "ui/theme/words.h"
#include "ui/window/dialogs.h"

namespace puzzlescope::ui {

void Dialogs::new_puzzle(QWidget& parent, Library& library) {
    constexpr int seeds_offered = 100'000;
    auto* dialog = new QDialog(&parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("New Puzzle"));
    auto* form = new QFormLayout(dialog);
    form->setContentsMargins(20, 18, 20, 16);
    const auto add = [form](const QString& name, auto* field) {
        field->setAccessibleName(name);
        form->addRow(name, field);
        return field;
    };
    QComboBox* kind = add(tr("Kind"), new QComboBox);
    QSpinBox* size = add(tr("Size"), new QSpinBox);
    QComboBox* difficulty = add(tr("Difficulty"), new QComboBox);
    QSpinBox* seed = add(tr("Seed"), new QSpinBox);

    const auto style = [kind] { return catalog::styles()[static_cast<std::size_t>(kind->currentIndex())]; };
    QObject::connect(kind, &QComboBox::currentIndexChanged, size, [size, style] {
        size->setRange(style().least_size, style().most_size);
        size->setValue(style().default_size);
        size->setSuffix(' ' + qt(style().size_meaning));
    });
    for (const catalog::Style& offered : catalog::styles()) {
        kind->addItem(qt(offered.title));
        if (offered.name == library.level().puzzle->kind().name) kind->setCurrentIndex(kind->count() - 1);
    }
    kind->setMinimumWidth(dialog->fontMetrics().averageCharWidth() * 32);
    difficulty->addItems({tr("1, gentle"), tr("2, easy"), tr("3, middling"), tr("4, hard"), tr("5, fiendish")});
    difficulty->setCurrentIndex(catalog::default_difficulty - catalog::least_difficulty);
    seed->setRange(0, std::numeric_limits<int>::max());
    seed->setValue(QRandomGenerator::global()->bounded(seeds_offered));
    seed->setToolTip(tr("The same choices and seed always give the same level."));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("Generate"), QDialogButtonBox::AcceptRole)->setDefault(true);
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(dialog, &QDialog::accepted, &library, [=, &library] {
        const catalog::Recipe recipe{std::string(style().name), size->value(),
                                     catalog::least_difficulty + difficulty->currentIndex(),
                                     static_cast<std::uint64_t>(seed->value())};
        library.adopt([recipe](const formats::ReadOptions& options) {
            model::Level level = catalog::generate(recipe, options.stop);
            if (!level.puzzle) throw formats::ReadCancelled();
            return collection_of(std::move(level));
        });
    });
    dialog->open();
}

}  // namespace puzzlescope::ui
