#pragma once

#include <QDialog>
#include <filesystem>
#include <string>
#include <vector>

#include "app/desktop/importing/import_preview.h"
#include "app/files/importing.h"

class QComboBox;
class QDialogButtonBox;
class QFormLayout;
class QLineEdit;
class QTableWidget;

namespace backsight {

class Banner;
class ColumnMapper;
class ProblemsPanel;

/// Shows what a file of points or marks would add to the project, and lets the user settle its doubts.
class ImportDialog : public QDialog {
  Q_OBJECT

 public:
  /// `kind` is landmarks or marks. Throws InputError if the file cannot be read at all.
  ImportDialog(const Project& project, InputKind kind, const std::filesystem::path& file, QWidget* parent);

  [[nodiscard]] const ImportOptions& options() const { return options_; }

 private:
  QComboBox* add_list(const QString& name, const QString& label, const QStringList& choices,
                      const std::function<void(int)>& store);
  void add_table_fields();
  void add_point_fields();
  void lay_out();
  void refresh();
  void show_result(const ImportPreview& preview);

  const Project* project_;
  InputKind kind_;
  std::filesystem::path file_;
  std::string bytes_;
  ImportOptions options_;
  QFormLayout* form_;
  QComboBox* sheets_ = nullptr;
  QLineEdit* system_;
  ColumnMapper* mapper_;
  QTableWidget* result_;
  Banner* verdict_;
  ProblemsPanel* problems_;
  QDialogButtonBox* buttons_;
};

}  // namespace backsight
