#include "calculators/heating/group.hpp"
#include "methods/section/section.hpp"
#include "methods/throttle/fields.hpp"

namespace napor {
namespace {

constexpr auto fields = join(std::array{coolant::massFlow, coolant::pressureDrop, throttle::orificeBore, section::bore,
                                        throttle::minOrifice.more(), coolant::flow.more()},
                             throttle::liquidFields);

constexpr auto outputs = terms(throttle::orificeBore, coolant::pressureDrop, coolant::massFlow);
constexpr std::array checks{throttle::cloggingCheck, throttle::fitCheck};
constexpr auto example = std::to_array<Entry>({{"massFlow", 300 / hour}, {"pressureDrop", 5000}, {"bore", 0.0212}});

void solve(Sheet& sheet) {
  if (const std::optional<throttle::OrificeInput> in = throttle::readOrifice(sheet)) throttle::sizeOrifice(*in, sheet);
}

}  // namespace

constexpr Calculator orificeCalculator{
    .id = "orifice", .fields = fields, .outputs = outputs, .checks = checks, .example = example, .solve = solve};

}  // namespace napor
