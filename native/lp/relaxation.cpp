#include "lp/relaxation.hpp"

#include <algorithm>
#include <cmath>
#include <unordered_set>
#include <utility>

#include "lp/tune.hpp"

namespace twinpath {
namespace {

constexpr int kMaxRefinements = 8;

}  // namespace

Relaxation::Relaxation(const CutModel& model, std::vector<Ticks> costs)
    : model_(model), lp_(std::move(costs)), separator_(model, lp_.domain()) {}

void Relaxation::seed(const Ascent& ascent, const std::vector<int>& edges) {
  std::vector<char> bought(model_.variableCount());
  for (const int edge : edges) bought[edge] = 1;
  std::vector<int> tight;
  for (const int variable : lp_.domain().live()) {
    if (ascent.reducedCosts[variable] <= TUNE(SEEDC, 0) * lp_.domain().costs()[variable] || bought[model_.edgeOf[variable]]) tight.push_back(variable);
  }
  lp_.addColumns(tight);
  std::vector<SharedRow> rows;
  for (auto& row : ascent.rows) if (row->entries.size() <= TUNE(SEEDR, 1e9)) rows.push_back(row);
  addRows(rows);
}

int Relaxation::addRows(std::vector<SharedRow> rows) {
  std::unordered_set<std::uint64_t> seen;
  for (SharedRow& row : rows) {
    if (seen.insert(row->fingerprint()).second) lp_.addRow(std::move(row));
  }
  rowsAdded_ += sizeOf(seen);
  return sizeOf(seen);
}

std::vector<int> Relaxation::cheapColumns() const {
  const Fine threshold = -nearestFine(lp_.costTolerance());
  std::vector<int> cheap;
  for (const int variable : lp_.domain().live()) {
    if (lp_.proof().reducedCost(variable) < threshold && !lp_.hasColumn(variable) && lp_.domain().isFree(variable)) {
      cheap.push_back(variable);
    }
  }
  return cheap;
}

std::vector<SharedRow> Relaxation::brokenRows(const Deadline& deadline) {
  const std::vector<double>& x = lp_.x();
  std::vector<SharedRow> rows;
  std::erase_if(pool_, [&](const SharedRow& row) {
    // A restored basis may have taken the row back already; then it holds.
    const bool broken = row->activity(x) < row->bound - 1e-4;
    if (broken) rows.push_back(row);
    return broken;
  });
  separator_.findLocalRows(x, rows);
  if (tightened_) separator_.findTreeRows(x, rows);
  separator_.findCuts(x, deadline, rows);
  return rows;
}

void Relaxation::retireSlackRows() {
  // Dropping rows while the objective stands still could go round in circles.
  if (std::abs(lp_.objective() - objectiveAtLastRetirement_) <= 1e-9 * lp_.objective()) return;
  objectiveAtLastRetirement_ = lp_.objective();
  for (SharedRow& row : lp_.dropSlackRows(TUNE(AGE, 3))) pool_.push_back(std::move(row));
  while (pool_.size() > TUNE(POOL, 2000)) pool_.pop_front();
}

Relaxed Relaxation::step(const Deadline& deadline, Ticks cutoff) {
  LpStatus status = lp_.solve(deadline, cutoff);
  if (status == LpStatus::AboveCutoff && !excludes(cutoff) && cheapColumns().empty()) status = lp_.solve(deadline, kTooDear);
  if (status == LpStatus::TimeLimit) return Relaxed::TimeUp;
  if (excludes(cutoff)) return Relaxed::Excluded;
  const std::vector<int> columns = cheapColumns();
  std::vector<SharedRow> rows;
  if (status == LpStatus::Optimal) rows = brokenRows(deadline);
  if (TUNE(LOG, 0) > 1) fprintf(stderr, "  t %.4f st %d obj %.2f bound %.2f rows %d cols %d its %d +rows %d +cols %d\n", deadline.elapsed(), (int)status, lp_.objective(), approximate(lp_.proof().bound()), sizeOf(lp_.rows()), sizeOf(lp_.columns()), lp_.iterations(), sizeOf(rows), sizeOf(columns));
  if (deadline.passed()) return Relaxed::TimeUp;
  if (rows.empty() && columns.empty()) return status == LpStatus::Optimal ? Relaxed::Solved : Relaxed::Stuck;
  if (status == LpStatus::Optimal) retireSlackRows();
  lp_.addColumns(columns);
  addRows(std::move(rows));
  return Relaxed::Changed;
}

Relaxed Relaxation::sharpen(const Deadline& deadline, Ticks cutoff) {
  for (int round = 0; round < kMaxRefinements && lp_.refine(deadline); ++round) {
    if (excludes(cutoff)) return Relaxed::Excluded;
    if (addRows(brokenRows(deadline)) > 0) return Relaxed::Changed;
  }
  return deadline.passed() ? Relaxed::TimeUp : Relaxed::Solved;
}

CutLpSolution Relaxation::solution(const Network& network, const CostGrid& grid) const {
  const std::vector<double>& x = lp_.x();
  CutLpSolution solution{{x.begin(), x.begin() + sizeOf(network.costs)}, {}, 0, grid.costAtLeast(ceilTicks(lp_.proof().bound()))};
  for (size_t edge = 0; edge < network.costs.size(); ++edge) solution.value += network.costs[edge] * x[edge];
  for (const Layer& layer : network.layers) {
    for (const Demand& demand : layer.demands) {
      const int first = model_.firstChoice[solution.sinkWeights.size()];
      solution.sinkWeights.push_back(first == kNone ? std::vector{1.0}
                                                    : std::vector(x.begin() + first, x.begin() + first + sizeOf(demand.sinks)));
    }
  }
  return solution;
}

}  // namespace twinpath
