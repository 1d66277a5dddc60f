#include "calculators/mains/group.hpp"
#include "methods/cross_connections/fields.hpp"
#include "methods/rating/trial.hpp"

namespace napor {
namespace {

namespace method = cross_connections;

constexpr auto outputs = terms(method::sectionCount, method::connectionCount, method::emergencyShare,
                               method::exactCount, station::lineResistance, station::pumpResistance);
constexpr std::array checks{method::flowCheck, pump::reachCheck, pump::leastFlowCheck, rating::pressureCheck};

constexpr auto example =
    std::to_array<Entry>({{"pipe", "pe-100 400x23.7"}, {"length", 8000}, {"flow", 0.31}, {"pumpCount", 2}});
constexpr auto exampleCurve = std::to_array<Scalar>({0.0972, 75, 0.1667, 58});
constexpr std::array exampleLists{Calculator::ExampleList{"pumpCurve", exampleCurve}};

void solve(Sheet& sheet) {
  const std::optional<method::Input> in = method::read(sheet);
  if (!in) return;
  method::divide(*in, sheet);
  if (in->main.pipe) rating::confirmWall(sheet, *in->main.pipe);
}

}  // namespace

constexpr Calculator crossConnectionsCalculator{.id = "cross-connections",
                                                .fields = method::fields,
                                                .outputs = outputs,
                                                .checks = checks,
                                                .example = example,
                                                .exampleLists = exampleLists,
                                                .solve = solve};

}  // namespace napor
