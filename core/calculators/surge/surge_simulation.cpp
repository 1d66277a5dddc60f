#include "calculators/surge/group.hpp"
#include "calculators/surge/simulated_line.hpp"

namespace napor {
namespace {

using namespace simulation;

constexpr auto example = std::to_array<Entry>({{"startElevation", 100},
                                               {"event", "pump-trip"},
                                               {"flow", 0.03},
                                               {"reservoirHead", 160},
                                               {"eventTime", 2.5},
                                               {"protection", "air-vessel"},
                                               {"airVolume", 1}});
constexpr auto exampleSections =
    join(sectionRow(600, 104, "pe-100 225x13.4"), sectionRow(800, 143), sectionRow(600, 148));
constexpr auto exampleLists = std::to_array<Calculator::ExampleList>({{"sections", exampleSections}});

void solve(Sheet& sheet) {
  solveLine(sheet, [&](double share) { return sheet.progress(share); });
}

}  // namespace

constexpr Calculator surgeSimulationCalculator{.id = "surge-simulation",
                                               .fields = lineFields,
                                               .outputs = lineOutputs,
                                               .checks = lineChecks,
                                               .tables = lineTables,
                                               .series = recorded::series,
                                               .example = example,
                                               .exampleLists = exampleLists,
                                               .solve = solve};

}  // namespace napor
