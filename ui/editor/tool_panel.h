// The editor's side panel: a draft's tools and properties.
#pragma once

#include <QButtonGroup>
#include <QWidget>

#include "ui/boards/draft.h"

class QFormLayout;
class QGridLayout;
class QLabel;

namespace puzzlescope::ui {

class ToolPanel : public QWidget {
    Q_OBJECT

public:
    ToolPanel();

    /// Keeps the controls that the draft still has, so that a field being typed in keeps the focus.
    void show_draft(const Draft& draft);
    [[nodiscard]] std::size_t tool_index() const { return static_cast<std::size_t>(buttons_.checkedId()); }
    [[nodiscard]] const Tool& tool() const { return tools_[tool_index()]; }
    void choose_tool(std::size_t index);
    /// The Select tool comes after the draft's own, where the draft has a use for it.
    [[nodiscard]] bool is_selecting() const { return offers_select_ && tool_index() + 1 == tools_.size(); }
    void choose_select();

signals:
    void tool_chosen();
    void property_edited(std::size_t index, int value);

protected:
    void changeEvent(QEvent* event) override;

private:
    void show_tools(std::vector<Tool> tools);
    void paint_icons();
    void show_properties(const std::vector<Property>& properties);
    void add_field(const Property& property);

    QGridLayout* grid_;
    QLabel* help_;
    QFormLayout* form_;
    QButtonGroup buttons_;
    std::vector<Tool> tools_;
    bool offers_select_ = false;
    std::vector<QWidget*> fields_;
};

}  // namespace puzzlescope::ui
