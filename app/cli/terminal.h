#pragma once

#include <span>
#include <string_view>

#include "app/report/report.h"
#include "engine/base/message.h"

namespace backsight::cli {

// Control characters in users' text are replaced, so that a name cannot steer the terminal.

void print_line(const QString& text);
void print_table(const report::Table& table);
void print_facts(const std::vector<FactGroup>& groups);

void print_marks(const Project& project, const SolvedPose& pose);

/// These go to standard error.
void print_error(std::string_view text);
void print_messages(std::span<const Message> messages, std::string_view subject = {});

}  // namespace backsight::cli
