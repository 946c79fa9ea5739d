// Variables that no better solution needs. Each test holds for any number of paths.
#pragma once

#include <vector>

#include "lp/cut_model.hpp"
#include "lp/domain.hpp"
#include "lp/dual_proof.hpp"

namespace twinpath {

/// In a minimal solution each variable lies on a path from a source to a sink, and all of that path is
/// bought. So a variable is useless when no such path exists, or when the proof's bound plus the reduced
/// costs along every such path exceeds `cutoff`. Only free variables are returned.
std::vector<int> uselessVariables(const CutModel& model, const Domain& domain, const DualProof& proof,
                                  Ticks cutoff);

/// The free variables without which the proof's bound exceeds `cutoff`.
std::vector<int> neededVariables(const Domain& domain, const DualProof& proof, Ticks cutoff);

}  // namespace twinpath
