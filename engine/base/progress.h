#pragma once

#include <atomic>
#include <cstddef>
#include <exception>

namespace backsight {

class Cancelled : public std::exception {
 public:
  [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

/// Shared by a long job and whoever watches it from another thread.
class Progress {
 public:
  /// For the job. Throws Cancelled once cancel() has been called.
  void report(std::size_t done, std::size_t total) {
    fraction_ = total == 0 ? 0 : static_cast<double>(done) / static_cast<double>(total);
    if (is_cancelled_) {
      throw Cancelled();
    }
  }

  void cancel() { is_cancelled_ = true; }
  [[nodiscard]] double fraction() const { return fraction_; }

 private:
  std::atomic<double> fraction_ = 0;
  std::atomic<bool> is_cancelled_ = false;
};

}  // namespace backsight
