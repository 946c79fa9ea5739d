#pragma once

#include "model/error.hpp"
#include "model/instance.hpp"
#include "model/options.hpp"
#include "model/result.hpp"

namespace twinpath {

/// A verified result. Throws Error for options that have no meaning here, and for internal faults.
Result solve(const Instance& instance, const Options& options = {}, const ProgressListener& listener = {});

}  // namespace twinpath
