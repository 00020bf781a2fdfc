#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include <benchmark/benchmark.h>

namespace backsight {

/// Times a program from its start to its written output, and counts its peak memory.
void time_program(benchmark::State& state, const std::filesystem::path& program,
                  const std::vector<std::string>& arguments);

void by_the_clock(benchmark::internal::Benchmark* benchmark);

}  // namespace backsight
