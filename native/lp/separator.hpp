// Finds the rows of a cut model that a point breaks.
#pragma once

#include <vector>

#include "graph/fractional_flow.hpp"
#include "lp/cut_model.hpp"
#include "lp/domain.hpp"
#include "model/deadline.hpp"

namespace twinpath {

/// Rows that fall short by less than this hold.
inline constexpr double kViolation = 1e-8;

class Separator {
 public:
  Separator(const CutModel& model, const Domain& domain);

  /// Appends broken cuts. None is missed unless time runs out. Each sink takes its flow from the source
  /// and the sinks before it, which keeps searches local: a broken cut shows at its first sink.
  void findCuts(const std::vector<double>& x, const Deadline& deadline, std::vector<SharedRow>& rows);

  /// Appends broken side rows, and rows that say that an arc needs another before it and after it. The
  /// latter hold for every minimal x, so they leave the LP's value as it is, but they spare many cuts.
  void findLocalRows(const std::vector<double>& x, std::vector<SharedRow>& rows) const;

  /// Appends broken rows that hold for arborescences alone, and that tighten the LP.
  void findTreeRows(const std::vector<double>& x, std::vector<SharedRow>& rows) const;

 private:
  void findCutsAround(int index, int sink, std::vector<SharedRow>& rows);

  const CutModel& model_;
  const Domain& domain_;
  std::vector<FractionalFlow> flows_;
  std::vector<char> isSource_;
  std::vector<int> cut_;
  std::vector<std::pair<int, double>> raised_;
};

}  // namespace twinpath
