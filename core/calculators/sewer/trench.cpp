#include "calculators/sewer/group.hpp"
#include "methods/section/section.hpp"
#include "methods/trench/fields.hpp"

namespace napor {
namespace {

constexpr auto fields = join(section::anyPipeFields, trench::fields);

constexpr auto outputs =
    terms(trench::excavation, trench::bottomWidth.up(), trench::topWidth, trench::trenchDepth, common::cover,
          trench::leastCover, trench::beddingDepth, trench::surroundHeight, trench::bedding, trench::surround,
          trench::refill, trench::spoil, trench::casingBore.up(), trench::casingPipe.maybe(),
          trench::casingTrenchWidth.maybe(), section::outerDiameter);

constexpr std::array checks{trench::coverCheck, trench::frostCheck, trench::widthCheck, trench::wallCheck};

constexpr auto example = std::to_array<Entry>({{"pipe", "prokan-sn8 dn300"},
                                               {"cover", 1.8},
                                               {"length", 50},
                                               {"sideSlope", 0.5},
                                               {"walls", "loam"},
                                               {"frostDepth", 1.5}});

void solve(Sheet& sheet) {
  const std::optional<Pipe> pipe = section::read(sheet, section::Needs::OuterDiameter);
  if (!pipe) return;
  if (const std::optional<trench::Input> in = trench::read(sheet, *pipe)) trench::design(*in, sheet);
}

}  // namespace

constexpr Calculator trenchCalculator{
    .id = "trench", .fields = fields, .outputs = outputs, .checks = checks, .example = example, .solve = solve};

}  // namespace napor
