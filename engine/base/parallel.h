#pragma once

#include <cstddef>
#include <functional>

namespace backsight {

/// Calls `work` for 0 to `count` - 1 on all cores. After an exception no further work starts, and the one
/// with the lowest index is thrown.
void for_each_in_parallel(std::size_t count, const std::function<void(std::size_t)>& work);

}  // namespace backsight
