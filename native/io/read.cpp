#include "io/read.hpp"

#include "io/fault.hpp"
#include "io/formats.hpp"
#include "io/limits.hpp"

namespace twinpath {

Document readDocument(std::string_view bytes, const InputOptions& options) {
  if (bytes.size() > kMaxFileBytes) refuseSize(kMaxFileBytes >> 20, "MB");
  Draft draft(options);
  readJsonGraph(bytes, draft);
  return std::move(draft).finish();
}

}  // namespace twinpath
