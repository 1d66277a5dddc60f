#include "calculators/mains/group.hpp"
#include "methods/draining/fields.hpp"
#include "methods/rating/terms.hpp"

namespace napor {
namespace {

constexpr auto fields = join(section::fields, draining::fields);

constexpr Term leastOutlet{"leastOutletBore", Quantity::Size};
constexpr auto outputs = terms(draining::drainTime, draining::timeWithFriction, draining::outletBore,
                               leastOutlet.maybe(), draining::initialVelocity, venting::opening.up(),
                               draining::flushingFlow.maybe(), draining::flushingHead.maybe());
constexpr std::array checks{draining::timeCheck, draining::slopeCheck, draining::flushingCheck, rating::pressureCheck};
constexpr Term level{"waterLevel", Quantity::Head};
constexpr Term secondLevel{"secondWaterLevel", Quantity::Head};
constexpr auto series = terms(common::time, level, secondLevel);

constexpr auto example = std::to_array<Entry>(
    {{"pipe", "ductile-iron 429x8.1"}, {"length", 1800}, {"fall", 23}, {"outletBore", 0.15}, {"outletLength", 50}});

void solve(Sheet& sheet) {
  const std::optional<Pipe> pipe = section::read(sheet, section::Needs::Bore);
  std::optional<draining::Input> in = pipe ? draining::read(sheet, pipe->bore) : std::nullopt;
  if (!pipe || !in) return;
  in->pipe = &*pipe;
  const std::optional<double> least = draining::leastOutlet(*in);
  if (least) sheet.set(leastOutlet, *least);
  if (!sheet.has(draining::outletBore)) in->outletBore = draining::chooseOutlet(*in, least, sheet);
  draining::Levels levels;
  draining::drain(*in, sheet, &levels);

  sheet.curve(common::time, level, levels[0]);
  if (!in->twoLegs()) return;
  std::vector<double> second;
  for (const Point& point : levels[1]) second.push_back(point.y);
  sheet.series(secondLevel, std::move(second));
}

}  // namespace

constexpr Calculator drainingCalculator{.id = "draining",
                                        .fields = fields,
                                        .outputs = outputs,
                                        .checks = checks,
                                        .series = series,
                                        .example = example,
                                        .solve = solve};

}  // namespace napor
