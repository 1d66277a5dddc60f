#include "calculators/napor.hpp"

#include "calculators/heating/group.hpp"
#include "calculators/mains/group.hpp"
#include "calculators/network/group.hpp"
#include "calculators/pressure/group.hpp"
#include "calculators/route/group.hpp"
#include "calculators/sewer/group.hpp"
#include "calculators/site/group.hpp"
#include "calculators/surge/group.hpp"

namespace napor {

std::span<const Calculator* const> allCalculators() {
  static constexpr auto all =
      join(pressureGroup, surgeGroup, sewerGroup, mainsGroup, networkGroup, heatingGroup, routeGroup, siteGroup);
  return all;
}

Result calculate(std::string_view id, const Value& inputs) {
  for (const Calculator* calculator : allCalculators()) {
    if (calculator->id == id) return calculate(*calculator, inputs);
  }
  Result unknown;
  unknown.errors.push_back({"calculator", {"unknown-calculator", {}}});
  return unknown;
}

}  // namespace napor
