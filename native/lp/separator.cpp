#include "lp/separator.hpp"

#include "lp/tune.hpp"

namespace twinpath {
namespace {

/// Local rows are optional, so they must earn their place.
constexpr double kLocalViolation = 1e-4;

void keepIfBroken(const Row& row, const std::vector<double>& x, std::vector<SharedRow>& rows) {
  if (row.activity(x) < row.bound - kLocalViolation) rows.push_back(std::make_shared<Row>(row));
}

void addArcs(const Skeleton& skeleton, std::span<const int> arcs, int coefficient, Row& row) {
  for (const int arc : arcs) row.entries.push_back({skeleton.variableOf[arc], coefficient});
}

}  // namespace

Separator::Separator(const CutModel& model, const Domain& domain) : model_(model), domain_(domain) {
  for (const CutLayer& layer : model.layers) flows_.emplace_back(layer.graph);
}

void Separator::findCuts(const std::vector<double>& x, const Deadline& deadline, std::vector<SharedRow>& rows) {
  for (int index = 0; index < sizeOf(flows_); ++index) {
    const CutLayer& layer = model_.layers[index];
    flows_[index].clearCapacities();
    for (int arc = 0; arc < layer.graph.arcCount(); ++arc) {
      const double capacity = layer.variableOf[arc] == kNone ? 1 : x[layer.variableOf[arc]];
      if (capacity > 0) flows_[index].setCapacity(arc, capacity);
    }
    isSource_.assign(layer.graph.vertexCount(), 0);
    isSource_[layer.source] = 1;
    int done = 0;
    for (const int sink : layer.sinks) {
      if (++done % 64 == 0 && deadline.passed()) return;
      findCutsAround(index, sink, rows);
      isSource_[sink] = 1;
    }
  }
}

void Separator::findCutsAround(int index, int sink, std::vector<SharedRow>& rows) {
  const CutLayer& layer = model_.layers[index];
  FractionalFlow& flow = flows_[index];
  flow.clearFlow();
  double missing = layer.need;
  for (int nested = 0; nested < TUNE(NEST, 4); ++nested) {
    missing -= flow.push(sink, isSource_, missing);
    if (missing < kViolation) break;
    cut_.clear();
    for (const int vertex : flow.sinkSide()) {
      for (const int arc : layer.graph.entering(vertex)) {
        const int variable = layer.variableOf[arc];
        if (!flow.onSinkSide(layer.graph.tail(arc)) && (variable == kNone || !domain_.isDiscarded(variable))) cut_.push_back(arc);
      }
    }
    rows.push_back(layer.rowOf(cut_));
    // With this cut wide open, the next one found shares no slack arc with it.
    bool widened = false;
    for (const int arc : cut_) {
      if (flow.capacity(arc) >= 1) continue;
      raised_.emplace_back(arc, flow.capacity(arc));
      flow.setCapacity(arc, 1);
      widened = true;
    }
    if (!widened) break;
  }
  flow.clearFlow();
  if (TUNE(RESTORE, 1)) for (const auto& [arc, capacity] : raised_) flow.setCapacity(arc, capacity);
  raised_.clear();
}

void Separator::findLocalRows(const std::vector<double>& x, std::vector<SharedRow>& rows) const {
  for (const Row& row : model_.sideRows) {
    if (row.activity(x) < row.bound - kViolation) rows.push_back(std::make_shared<Row>(row));
  }
  const Skeleton& skeleton = model_.skeleton;
  const Digraph& graph = skeleton.graph;
  Row row;
  for (int arc = 0; arc < graph.arcCount(); ++arc) {
    if (x[skeleton.variableOf[arc]] < kLocalViolation) continue;
    const int tail = graph.tail(arc);
    const int head = graph.head(arc);
    const auto needsOneOf = [&](std::span<const int> neighbours) {
      row.entries.assign(1, {skeleton.variableOf[arc], -1});
      for (const int other : neighbours) {
        if (graph.tail(other) != head || graph.head(other) != tail) row.entries.push_back({skeleton.variableOf[other], 1});
      }
      keepIfBroken(row, x, rows);
    };
    if (TUNE(LIN, 1) && !skeleton.pathsStart[tail]) needsOneOf(graph.entering(tail));
    if (TUNE(LOUT, 1) && !skeleton.pathsEnd[head]) needsOneOf(graph.leaving(head));
  }
}

void Separator::findTreeRows(const std::vector<double>& x, std::vector<SharedRow>& rows) const {
  if (!model_.isTree) return;
  const Skeleton& skeleton = model_.skeleton;
  Row row;
  for (int node = 0; node < skeleton.graph.vertexCount(); ++node) {
    row.entries.clear();
    addArcs(skeleton, skeleton.graph.entering(node), -1, row);
    row.bound = -1;
    keepIfBroken(row, x, rows);
    if (skeleton.pathsEnd[node]) continue;
    addArcs(skeleton, skeleton.graph.leaving(node), 1, row);
    row.bound = 0;
    keepIfBroken(row, x, rows);
  }
}

}  // namespace twinpath
