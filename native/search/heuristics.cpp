#include "search/heuristics.hpp"

#include <algorithm>

#include "lp/tune.hpp"
#include "model/pruning.hpp"
#include "search/local_search.hpp"

namespace twinpath {
namespace {

template <typename Predicate>
std::vector<int> edgesWhere(const CutModel& model, const Domain& domain, Predicate holds) {
  std::vector<int> edges;
  for (const int variable : domain.live()) {
    if (model.edgeOf[variable] != kNone && holds(variable)) edges.push_back(model.edgeOf[variable]);
  }
  return edges;
}

}  // namespace

bool Heuristics::search(const Network& network, const std::vector<double>& prices, int movesPerDemand, double heat, const Deadline& deadline) {
  LocalSearch search(network, random_);
  if (!search.construct(prices, deadline)) return false;
  const double built = search.cost();
  search.anneal(movesPerDemand, heat, deadline);
  // Pruning gains little, so it is spared where it would not be enough.
  const bool better = search.cost() < TUNE(PR, 1.02) * incumbent_.cost() && incumbent_.offer(search.edges());
  if (TUNE(LOG, 0) > 1 || (better && TUNE(LOG, 0))) fprintf(stderr, "  heur t %.4f moves %d built %.0f annealed %.0f best %.0f\n", deadline.elapsed(), movesPerDemand, built, search.cost(), incumbent_.cost());
  return better;
}

void Heuristics::searchUnguided(int movesPerDemand, const Deadline& deadline) {
  for (int moves = 1; moves <= movesPerDemand && !deadline.passed() && !incumbent_.isOptimal(); moves *= 2) {
    search(network_, network_.costs, moves, TUNE(HEAT, 0.3), deadline);
  }
}

bool Heuristics::searchGuided(const CutModel& model, const std::vector<int>& variables, const std::vector<double>& x, int movesPerDemand, const Deadline& deadline) {
  std::vector<double> prices = network_.costs;
  // With the incumbent's edges, every demand can be met.
  std::vector<int> edges = incumbent_.edges();
  for (const int variable : variables) {
    const int edge = model.edgeOf[variable];
    if (edge == kNone) continue;
    prices[edge] = std::max(0.0, prices[edge] - network_.costs[edge] * x[variable] * TUNE(GX, 1));
    edges.push_back(edge);
  }
  return search(restrictedTo(network_, edges), prices, movesPerDemand, TUNE(GHEAT, 0.05), deadline);
}

void Heuristics::offerRounded(const CutModel& model, const RestrictedLp& lp) {
  incumbent_.offer(complete(network_, edgesWhere(model, lp.domain(), [&](int variable) { return lp.x()[variable] > 0.5; })));
}

void Heuristics::offerFixed(const CutModel& model, const Domain& domain) {
  incumbent_.offer(complete(network_, edgesWhere(model, domain, [&](int variable) { return domain.lower(variable) == 1; })));
}

}  // namespace twinpath
