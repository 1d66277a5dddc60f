#include "calculators/heating/group.hpp"
#include "methods/throttle/fields.hpp"

namespace napor {
namespace {

constexpr Field withMarks(const Field& field) {
  return field.when(throttle::thermostat.id, "ra-n-10 ra-n-15 ra-n-20 custom").more();
}

constexpr auto fields = join(
    std::array{coolant::flow, coolant::massFlow, coolant::pressureDrop, throttle::kv, throttle::circuitDrop,
               throttle::thermostat.byDefault("none"), throttle::markList, throttle::halfSteps.more(),
               withMarks(throttle::flowTolerance), withMarks(throttle::quietValveDrop), throttle::minAuthority.more()},
    throttle::liquidFields);

constexpr auto outputs =
    terms(throttle::kv, coolant::pressureDrop, coolant::flow, coolant::massFlow.maybe(), throttle::authority.maybe(),
          throttle::presetting.maybe(), throttle::presetKv.maybe(), throttle::presetDrop.maybe(),
          throttle::presetFlow.maybe(), throttle::lockshieldKv.maybe());

constexpr std::array checks{throttle::openCheck, throttle::shutCheck, throttle::flowCheck, throttle::authorityCheck};

constexpr auto markColumns =
    terms(throttle::presetting, throttle::kv, coolant::pressureDrop, coolant::flow, common::chosen);
constexpr TableSpec markTable{Term{"presettings"}, markColumns};
constexpr std::array tables{markTable};

constexpr auto example = std::to_array<Entry>({{"massFlow", 60 / hour},
                                               {"pressureDrop", 6000},
                                               {"circuitDrop", 4000},
                                               {"thermostat", "ra-n-15"},
                                               {"temperature", 70}});

void solve(Sheet& sheet) {
  const std::optional<throttle::ValveInput> in = throttle::readValve(sheet);
  if (!in) return;
  for (const throttle::MarkState& at : throttle::sizeValve(*in, sheet)) {
    sheet.addRow(markTable, {{throttle::presetting, at.mark.mark},
                             {throttle::kv, at.mark.kv},
                             {coolant::pressureDrop, at.drop},
                             {coolant::flow, at.flow},
                             {common::chosen, at.chosen}});
  }
}

}  // namespace

constexpr Calculator valveKvCalculator{.id = "valve-kv",
                                       .fields = fields,
                                       .outputs = outputs,
                                       .checks = checks,
                                       .tables = tables,
                                       .example = example,
                                       .solve = solve};

}  // namespace napor
