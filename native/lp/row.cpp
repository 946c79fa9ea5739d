#include "lp/row.hpp"

#include <algorithm>

#include "model/random.hpp"

namespace twinpath {

double Row::activity(const std::vector<double>& x) const {
  double sum = 0;
  for (const Entry& entry : entries) sum += entry.coefficient * x[entry.variable];
  return sum;
}

void Row::normalise() {
  std::sort(entries.begin(), entries.end(),
            [](const Entry& a, const Entry& b) { return a.variable < b.variable; });
  size_t kept = 0;
  for (const Entry& entry : entries) {
    if (kept > 0 && entries[kept - 1].variable == entry.variable) {
      entries[kept - 1].coefficient += entry.coefficient;
    } else {
      entries[kept++] = entry;
    }
  }
  entries.resize(kept);
  std::erase_if(entries, [](const Entry& entry) { return entry.coefficient == 0; });
}

std::uint64_t Row::fingerprint() const {
  auto sum = static_cast<std::uint64_t>(bound);
  for (const Entry& entry : entries) sum += Random(entry.variable).next() * entry.coefficient;
  return sum;
}

}  // namespace twinpath
