#include "app/report/report.h"

#include <algorithm>

#include "widgets/text/mark_figures.h"

namespace backsight::report {

bool Table::has_head() const {
  return std::ranges::any_of(columns, [](const Column& column) { return !column.heading.isEmpty(); });
}

Table table_of(const std::vector<Fact>& facts, const QString& title) {
  const bool has_details =
      std::ranges::any_of(facts, [](const Fact& fact) { return !fact.detail.isEmpty(); });
  Table table{.columns = {{.heading = title}, {.is_numeric = has_details}}};
  table.columns.resize(has_details ? 3 : 2);
  for (const Fact& fact : facts) {
    table.rows.push_back({{fact.label}, {fact.value, fact.tone}, {fact.detail}});
    table.rows.back().resize(table.columns.size());
  }
  return table;
}

Table with_mark_figures(Table table, const Project& project, const SolvedPose& pose,
                        std::initializer_list<Term> terms) {
  for (const MarkFigure& figure : mark_figures()) {
    if (std::ranges::find(terms, figure.term) != terms.end()) {
      table.columns.push_back({figure.heading(project, '\n'), true});
      for (std::size_t mark = 0; mark < table.rows.size(); ++mark) {
        table.rows[mark].push_back({figure.text(project, pose, mark), figure.tone(pose, mark)});
      }
    }
  }
  return table;
}

}  // namespace backsight::report
