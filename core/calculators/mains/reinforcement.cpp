#include "calculators/mains/group.hpp"
#include "methods/rating/trial.hpp"
#include "methods/reinforcement/fields.hpp"

namespace napor {
namespace {

namespace method = reinforcement;

constexpr auto outputs =
    terms(method::leastBore.up().maybe(), method::addedLength.up().maybe(), method::addedResistance.maybe(),
          method::allowedResistance, method::mainResistance, method::flowRatio);
constexpr std::array checks{method::stationCheck, method::boreCheck, pump::reachCheck, pump::leastFlowCheck,
                            rating::pressureCheck};

constexpr auto example = std::to_array<Entry>({{"pipe", "ductile-iron 429x8.1"},
                                               {"length", 3000},
                                               {"flow", 0.31},
                                               {"newFlow", 0.42},
                                               {"lines", 2},
                                               {"pumpCount", 2},
                                               {"newPumpCount", 3},
                                               {"addedBore", 0.4}});
constexpr auto exampleCurve = std::to_array<Scalar>({0.0972, 75, 0.1667, 58});
constexpr std::array exampleLists{Calculator::ExampleList{"pumpCurve", exampleCurve}};

void solve(Sheet& sheet) {
  const std::optional<method::Input> in = method::read(sheet);
  if (!in) return;
  if (!method::reinforce(*in, sheet)) sheet.unused(method::addedBore);
  if (in->main.pipe) rating::confirmWall(sheet, *in->main.pipe);
}

}  // namespace

constexpr Calculator reinforcementCalculator{.id = "reinforcement",
                                             .fields = method::fields,
                                             .outputs = outputs,
                                             .checks = checks,
                                             .example = example,
                                             .exampleLists = exampleLists,
                                             .solve = solve};

}  // namespace napor
