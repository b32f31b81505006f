// The window's few dialogs. Each opens and returns at once.
#pragma once

#include <QCoreApplication>

#include "core/model/puzzle.h"

namespace puzzlescope::ui {

class Library;

class Dialogs {
    Q_DECLARE_TR_FUNCTIONS(Dialogs)

public:
    static void rules(QWidget& parent, const model::Puzzle& puzzle);
    /// At a page of docs/, named without its ending.
    static void manual(QWidget& parent, const QString& page_name);
    static void about(QWidget& parent);
    static void new_puzzle(QWidget& parent, Library& library);
    /// Shows, builds and clears the large 15-puzzle tables.
    static void tables(QWidget& parent);
};

}  // namespace puzzlescope::ui
