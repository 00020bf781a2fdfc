#pragma once

#include <QDateTime>
#include <QFutureWatcher>
#include <QLockFile>
#include <QTimer>
#include <filesystem>
#include <memory>
#include <optional>

#include "app/desktop/document/document.h"

namespace backsight {

/// A folder with a copy of unsaved work. Its lock tells a running program's copy from one that was left
/// behind.
class RecoverySlot {
 public:
  /// A new and empty one.
  RecoverySlot();
  /// The latest that holds work and that no running program owns.
  [[nodiscard]] static std::optional<RecoverySlot> abandoned();

  [[nodiscard]] std::filesystem::path project_file() const { return folder_ / "work.backsight"; }
  /// Where the work belongs; empty if it was untitled.
  [[nodiscard]] std::filesystem::path original_file() const;
  [[nodiscard]] QDateTime written_at() const;

  /// Throws InputError.
  void write(const Project& project, const std::filesystem::path& original_file) const;
  void clear() const;
  void remove();

 private:
  explicit RecoverySlot(std::filesystem::path folder);

  std::filesystem::path folder_;
  std::unique_ptr<QLockFile> lock_;
};

/// Keeps a recovery copy of a document at most a couple of seconds behind it, and none once it is saved.
class Autosave : public QObject {
  Q_OBJECT

 public:
  Autosave(Document* document, QObject* parent);
  ~Autosave() override;
  Q_DISABLE_COPY_MOVE(Autosave)

  /// Returns whether the copy is up to date afterwards.
  bool write_now();
  /// The user has saved or given up the work. Without this the copy outlives the program.
  void discard();

 Q_SIGNALS:
  void failed(const QString& reason);

 private:
  void start_writing();

  Document* document_;
  RecoverySlot slot_;
  QTimer delay_;
  QFutureWatcher<QString> writing_;  // Gives the reason of a failure.
};

}  // namespace backsight
