#include "engine/tracking/association.h"

#include <algorithm>
#include <cmath>
#include <queue>
#include <utility>

#include <Eigen/Cholesky>

#include "engine/stats/log_probability.h"

namespace backsight {
namespace {

/// Two hypotheses differ within 13 dimensions of the pixels, and the pose's error has 6.
constexpr double kTightDegrees = 19;

/// Gives the hypotheses one by one in the order of their norms.
class HypothesisQueue {
 public:
  HypothesisQueue(const PairTable& table, std::size_t spurious, int limit)
      : table_(&table), spurious_(spurious), limit_(static_cast<std::size_t>(limit)), nodes_(1) {
    open_.push({0, 0});
    for (std::size_t landmark = 0; !table.empty() && landmark < table.front().size(); ++landmark) {
      candidates_ +=
          std::ranges::any_of(table, [&](const auto& row) { return row[landmark].has_value(); }) ? 1 : 0;
    }
  }

  /// Nothing if there is none left below `highest`, or at the limit.
  std::optional<Hypothesis> next(double highest = kInfinity) {
    while (!open_.empty() && lowest_open() < highest) {
      const Entry entry = open_.top();
      if (nodes_[entry.node].depth == table_->size()) {
        open_.pop();
        return Hypothesis{landmarks_of(entry.node), entry.norm_squared};
      }
      if (nodes_.size() >= limit_) {
        is_at_limit_ = true;
        break;
      }
      open_.pop();
      for (const Entry& child : expand(entry.node)) {
        open_.push(child);
      }
    }
    return std::nullopt;
  }

  /// From the most promising open branch, always by the best child.
  Hypothesis greedy() {
    Entry entry = open_.top();
    while (nodes_[entry.node].depth < table_->size()) {
      const std::vector<Entry> children = expand(entry.node);
      if (children.empty()) {
        return {};
      }
      entry = std::ranges::min(children, {}, &Entry::norm_squared);
    }
    return {landmarks_of(entry.node), entry.norm_squared};
  }

  [[nodiscard]] bool is_at_limit() const { return is_at_limit_; }
  [[nodiscard]] double lowest_open() const { return open_.empty() ? kInfinity : open_.top().norm_squared; }

  /// Of the number of hypotheses in a branch, at most.
  [[nodiscard]] double log_count(std::size_t depth) const {
    double sum = 0;
    for (; depth < table_->size(); ++depth) {
      sum += std::log(std::max(1.0, candidates_ - static_cast<double>(depth)));
    }
    return sum;
  }

  /// Counts every hypothesis of an open branch at the branch's norm. Empties the queue.
  double log_risk_of_rest() {
    double sum = -kInfinity;
    for (const double log_all = log_count(0); !open_.empty(); open_.pop()) {
      const double log_each = log_chi_square_tail(lowest_open() / 4, kTightDegrees);
      if (log_all + log_each < sum - 10) {
        return log_sum(sum, log_all + log_each);
      }
      sum = log_sum(sum, log_count(nodes_[open_.top().node].depth) + log_each);
    }
    return sum;
  }

 private:
  struct Node {
    std::size_t parent = 0;
    std::size_t depth = 0;
    std::optional<std::size_t> landmark;
  };

  struct Entry {
    double norm_squared;
    std::size_t node;

    /// Of equal ones the newest, and so the deepest, comes first.
    bool operator<(const Entry& other) const {
      return norm_squared > other.norm_squared || (norm_squared == other.norm_squared && node < other.node);
    }
  };

  [[nodiscard]] std::vector<std::optional<std::size_t>> landmarks_of(std::size_t node) const {
    std::vector<std::optional<std::size_t>> landmarks(nodes_[node].depth);
    for (; node > 0; node = nodes_[node].parent) {
      landmarks[nodes_[node].depth - 1] = nodes_[node].landmark;
    }
    return landmarks;
  }

  std::vector<Entry> expand(std::size_t node) {
    const auto taken = landmarks_of(node);
    PairTerms sum;
    for (std::size_t detection = 0; const auto& landmark : taken) {
      if (landmark) {
        sum += (*table_)[detection][*landmark].value_or(PairTerms());
      }
      ++detection;
    }
    std::vector<Entry> children;
    const auto add = [&](std::optional<std::size_t> landmark, const PairTerms& terms) {
      children.push_back({terms.norm_squared(), nodes_.size()});
      nodes_.push_back({node, taken.size() + 1, landmark});
    };
    for (std::size_t landmark = 0; const std::optional<PairTerms>& terms : (*table_)[taken.size()]) {
      if (terms && std::ranges::count(taken, std::optional(landmark)) == 0) {
        add(landmark, PairTerms(sum) += *terms);
      }
      ++landmark;
    }
    if (std::cmp_less(std::ranges::count(taken, std::optional<std::size_t>()), spurious_)) {
      add(std::nullopt, sum);
    }
    return children;
  }

  const PairTable* table_;
  std::size_t spurious_;
  std::size_t limit_;
  double candidates_ = 0;
  std::vector<Node> nodes_;
  std::priority_queue<Entry> open_;
  bool is_at_limit_ = false;
};

}  // namespace

PairTerms& PairTerms::operator+=(const PairTerms& other) {
  square_sum += other.square_sum;
  gradient += other.gradient;
  normals += other.normals;
  return *this;
}

double PairTerms::norm_squared() const {
  const Eigen::LLT<Eigen::Matrix<double, 6, 6>> root(normals + Eigen::Matrix<double, 6, 6>::Identity());
  return std::max(0.0, square_sum - root.matrixL().solve(gradient).squaredNorm());
}

Association associate(const PairTable& innovations, std::size_t spurious, int search_limit) {
  HypothesisQueue queue(innovations, spurious, search_limit);
  const auto best = queue.next();
  if (!best) {
    return queue.is_at_limit() ? Association{.best = queue.greedy(), .is_complete = false} : Association();
  }
  return {*best, queue.next().value_or(Hypothesis())};
}

Separation separation_of(const PairTable& differences, const std::vector<std::size_t>& chosen,
                         int search_limit) {
  HypothesisQueue queue(differences, 0, search_limit);
  Separation separation;
  // Beyond this, all hypotheses together add less than a thousandth.
  double enough = kInfinity;
  while (const auto other = separation.log_risk < 0 ? queue.next(enough) : std::nullopt) {
    if (std::ranges::equal(other->landmarks, chosen,
                           [](const auto& own, std::size_t landmark) { return own == landmark; })) {
      continue;
    }
    separation.least_squared = std::min(separation.least_squared, other->norm_squared);
    separation.log_risk =
        log_sum(separation.log_risk, log_chi_square_tail(other->norm_squared / 4, kTightDegrees));
    enough = other->norm_squared;
    while (queue.log_count(0) + log_chi_square_tail(enough / 4, kTightDegrees) >
           separation.log_risk + std::log(1e-3)) {
      enough += 20 + 1e-9 * enough;
    }
  }
  separation.is_complete = !queue.is_at_limit();
  separation.least_squared = std::min(separation.least_squared, queue.lowest_open());
  separation.log_risk =
      separation.log_risk < 0 ? std::min(0.0, log_sum(separation.log_risk, queue.log_risk_of_rest())) : 0;
  return separation;
}

}  // namespace backsight
