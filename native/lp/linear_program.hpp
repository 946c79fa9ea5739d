// A minimisation LP on GLPK's simplex, which keeps its basis between solves. Rows and columns are
// numbered from 0. A GLPK failure throws an Error, after which every LinearProgram is void.
#pragma once

#include <limits>
#include <span>
#include <vector>

#include "model/deadline.hpp"

struct glp_prob;

namespace twinpath {

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

/// One entry of a row or column. An index appears once in each.
struct Term {
  int index;
  double value;
};

enum class LpStatus { Optimal, Infeasible, AboveCutoff, IterationLimit, TimeLimit };

struct LpLimits {
  Deadline deadline = Deadline();
  double cutoff = kInfinity;
  int iterations = std::numeric_limits<int>::max();
};

class LinearProgram {
 public:
  LinearProgram();
  ~LinearProgram();
  LinearProgram(const LinearProgram&) = delete;
  LinearProgram& operator=(const LinearProgram&) = delete;

  int addColumn(double cost, double lower, double upper, std::span<const Term> rows = {});
  int addRow(std::span<const Term> columns, double lower, double upper = kInfinity);
  LpStatus solve(const LpLimits& limits = {});

  int rowCount() const;
  int columnCount() const;
  double objective() const;
  double value(int column) const;
  double dual(int row) const;

 private:
  glp_prob* problem_;
  int generation_;
};

}  // namespace twinpath
