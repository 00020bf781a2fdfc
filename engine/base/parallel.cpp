#include "engine/base/parallel.h"

#include <atomic>
#include <exception>
#include <vector>

#include <opencv2/core/utility.hpp>

namespace backsight {

void for_each_in_parallel(std::size_t count, const std::function<void(std::size_t)>& work) {
  std::vector<std::exception_ptr> failures(count);
  std::atomic<std::size_t> next = 0;
  // OpenCV's pool, so that its own loops inside `work` do not start threads on top.
  cv::parallel_for_(cv::Range(0, cv::getNumThreads()), [&](const cv::Range& /*workers*/) {
    for (std::size_t index = next++; index < count; index = next++) {
      try {
        work(index);
      } catch (...) {
        failures[index] = std::current_exception();
        next = count;
      }
    }
  });
  for (const std::exception_ptr& failure : failures) {
    if (failure) {
      std::rethrow_exception(failure);
    }
  }
}

}  // namespace backsight
