// One reader for each kind of file. `text` is UTF-8.
#pragma once

#include <string_view>

#include "io/draft.hpp"

namespace twinpath {

void readJsonGraph(std::string_view text, Draft& draft);

}  // namespace twinpath
