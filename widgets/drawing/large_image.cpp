#include "widgets/drawing/large_image.h"

#include <memory>
#include <span>

#include <sys/mman.h>

#include "engine/base/parallel.h"

namespace backsight {

QImage large_image(QSize size, QImage::Format format) {
  constexpr std::size_t kHugePageBytes = 2U << 20U;
  QImage image(size, format);
  void* start = image.bits();
  auto bytes = static_cast<std::size_t>(image.sizeInBytes());
  if (std::align(kHugePageBytes, kHugePageBytes, start, bytes) != nullptr) {
    // Only advice: where the kernel refuses it, the pages come when they are first written.
    const std::span memory(static_cast<std::byte*>(start), bytes - bytes % kHugePageBytes);
    ::madvise(memory.data(), memory.size(), MADV_HUGEPAGE);
    for_each_in_parallel(memory.size() / kHugePageBytes, [memory](std::size_t page) {
      ::madvise(&memory[page * kHugePageBytes], kHugePageBytes, MADV_POPULATE_WRITE);
    });
  }
  return image;
}

}  // namespace backsight
