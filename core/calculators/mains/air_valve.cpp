#include "calculators/mains/group.hpp"
#include "methods/section/section.hpp"
#include "methods/venting/fields.hpp"

namespace napor {
namespace {

constexpr auto fields = join(section::fields, venting::fields);
constexpr auto outputs = terms(venting::opening.up(), venting::openingArea.up(), venting::airFlow.maybe(),
                               venting::ventCount.maybe(), venting::floatMass.up().maybe(), section::bore);
constexpr std::array checks{venting::openingCheck};
constexpr auto example = std::to_array<Entry>({{"pipe", "ductile-iron 429x8.1"},
                                               {"drainingVelocity", 0.76},
                                               {"fillingVelocity", 0.3},
                                               {"valveOpening", 0.08},
                                               {"flow", 0.15},
                                               {"ventCapacity", 0.004}});

void solve(Sheet& sheet) {
  if (const std::optional<Pipe> pipe = section::read(sheet, section::Needs::Bore))
    venting::size(venting::read(sheet, pipe->bore), sheet);
}

}  // namespace

constexpr Calculator airValveCalculator{
    .id = "air-valve", .fields = fields, .outputs = outputs, .checks = checks, .example = example, .solve = solve};

}  // namespace napor
