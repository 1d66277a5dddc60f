#include "calculators/surge/group.hpp"
#include "methods/hammer/fields.hpp"
#include "methods/pump/fields.hpp"
#include "methods/rating/trial.hpp"

namespace napor {
namespace {

constexpr auto fields =
    join(hammer::dutyFields,
         std::array{pump::curve.required(), hammer::suctionPressure, surge::surgeFrequency, hammer::lines.more()},
         hammer::detailFields);

constexpr auto outputs =
    terms(surge::maxPressure, hammer::simulatedMax.maybe(), hammer::frictionlessPressure, surge::workingPressure,
          hammer::shutoffPressure, hammer::surgePressure, hammer::startFlow, hammer::workingFlow, wave::waveSpeed,
          surge::frictionDrop, surge::allowedPressure.maybe(), rating::mop.maybe());

constexpr std::array checks{surge::surgeCheck, surge::factoryTestCheck, rating::pressureCheck, hammer::shutInCheck,
                            pump::reachCheck};

constexpr Term pumpFlow{"pumpFlow", Quantity::Flow};
constexpr Term steadyFlow{"steadyFlow", Quantity::Flow};
constexpr auto series = terms(common::pressure, pumpFlow, steadyFlow, hammer::startFlow);

constexpr auto example =
    std::to_array<Entry>({{"pipe", "pe-100 225x13.4"}, {"length", 2000}, {"flow", 0.03}, {"staticPressure", 0.6e6}});
constexpr auto exampleCurve = std::to_array<Scalar>({0, 88, 0.02, 80, 0.04, 56});
constexpr auto exampleLists = std::to_array<Calculator::ExampleList>({{"pumpCurve", exampleCurve}});

void solve(Sheet& sheet) {
  const std::optional<hammer::Start> in = hammer::readStart(sheet);
  if (!in) return;
  hammer::StartSurge found = hammer::startPump(*in, sheet);
  rating::confirmWall(sheet, in->main.pipe);
  sheet.series(common::pressure, std::move(found.pressure));
  sheet.series(pumpFlow, std::move(found.pumpFlow));
  sheet.series(steadyFlow, std::move(found.steadyFlow));
  sheet.series(hammer::startFlow, std::move(found.startFlow));
  if (!found.run) return;
  Part part = hammer::partOf(sheet, in->main, found.run->line);
  part.inputLists.push_back(pump::inputsOf(in->curveOfOneLine()));
  sheet.addPart(std::move(part));
}

}  // namespace

constexpr Calculator pumpStartCalculator{.id = "pump-start-surge",
                                         .fields = fields,
                                         .outputs = outputs,
                                         .checks = checks,
                                         .series = series,
                                         .example = example,
                                         .exampleLists = exampleLists,
                                         .solve = solve};

}  // namespace napor
