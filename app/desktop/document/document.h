#pragma once

#include <QUndoStack>
#include <filesystem>

#include "app/desktop/document/background_solver.h"
#include "widgets/panels/project_change.h"
#include "widgets/text/photo_state.h"

namespace backsight {

/// The open project, its undo history, its results, and what the user has chosen in it.
/// A result is dropped the moment that its inputs change, so no view can show a stale one.
class Document : public QObject {
  Q_OBJECT

 public:
  /// Edits of one gesture that follow each other make one undo step.
  using Gesture = int;
  static constexpr Gesture kNoGesture = -1;

  explicit Document(QObject* parent = nullptr);

  /// An empty `file` leaves the project untitled.
  void reset(Project project, const std::filesystem::path& file);
  /// Throws InputError if the change does, or if its outcome is not a valid project; nothing is changed then.
  void edit(const QString& description, const ProjectChange& change, Gesture gesture = kNoGesture);
  [[nodiscard]] Gesture new_gesture() { return ++last_gesture_; }
  void set_saved_as(const std::filesystem::path& file);

  void select_photo(std::size_t photo);
  /// An empty id selects none.
  void select_landmark(const std::string& id);

  void select_satellite(std::optional<SatelliteId> satellite);
  /// Leaves it out, or takes it in again.
  void toggle_selected_satellite();

  /// While it is off, only the selected photo is solved.
  void set_solving_all(bool is_on);
  [[nodiscard]] bool is_solving_all() const { return is_solving_all_; }

  /// What the last import had to say. It is not part of the project.
  void set_import_warnings(std::vector<Message> warnings);

  [[nodiscard]] const std::shared_ptr<const Project>& project() const { return project_; }
  [[nodiscard]] const std::filesystem::path& file() const { return file_; }
  [[nodiscard]] QUndoStack& undo_stack() { return undo_stack_; }
  [[nodiscard]] bool is_modified() const { return !undo_stack_.isClean(); }
  [[nodiscard]] const std::string& selected_landmark() const { return selected_landmark_; }
  [[nodiscard]] std::optional<SatelliteId> selected_satellite() const { return selected_satellite_; }
  [[nodiscard]] const std::vector<Message>& import_warnings() const { return import_warnings_; }
  /// Of the selected photo.
  [[nodiscard]] PhotoState state() const;
  /// The photos that are still being solved are null in it.
  [[nodiscard]] Solution solution() const;
  [[nodiscard]] std::size_t unsolved_count() const;

 Q_SIGNALS:
  void was_reset();
  void project_changed();
  void photo_solved(std::size_t photo);
  void photo_selected();
  void landmark_selected();
  void satellite_selected();
  void file_changed();

 private:
  class Edit;

  void adopt(Project project, std::optional<std::size_t> edited_photo);
  void solve_missing();

  std::shared_ptr<const Project> project_ = std::make_shared<const Project>();
  std::filesystem::path file_;
  std::vector<PhotoResults> results_;
  std::vector<Message> import_warnings_;
  std::size_t selected_photo_ = 0;
  std::string selected_landmark_;
  std::optional<SatelliteId> selected_satellite_;
  bool is_solving_all_ = true;
  Gesture last_gesture_ = 0;
  QUndoStack undo_stack_;
  BackgroundSolver solver_;
};

}  // namespace backsight
