#pragma once

#include <QListWidget>

namespace backsight {

/// What the program shows before there is a project.
class WelcomePage : public QWidget {
  Q_OBJECT

 public:
  WelcomePage(const QList<QAction*>& start_actions, const QList<QAction*>& sample_actions, QWidget* parent);

  void set_recent_files(const QStringList& paths);

 Q_SIGNALS:
  void recent_file_chosen(const QString& path);

 private:
  QListWidget* recent_;
};

}  // namespace backsight
