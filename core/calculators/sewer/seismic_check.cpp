#include "calculators/sewer/group.hpp"
#include "methods/rating/wall.hpp"
#include "methods/section/section.hpp"
#include "methods/seismic/seismic.hpp"

namespace napor {
namespace {

constexpr Source appendix{"ProKan appendix В"};

constexpr Field intensity = number(Term{"intensity", Quantity::Number, "S"}, 2, 12).byDefault(9, appendix);
constexpr Field soilLoad = number(Term{"soilLoad", Quantity::ForcePerLength, "W_c"}, 1, 1e8);
constexpr Field liveLoad = number(Term{"liveLoad", Quantity::ForcePerLength, "W_L"}, 0, 1e8).byDefault(0);
constexpr Field backfillModulus = number(Term{"backfillModulus", Quantity::Stress, "E_soil"}, 0.1e6, 200e6);
constexpr Field supportFactor = number(Term{"supportFactor", Quantity::Number, "B"}, 0.01, 1);
constexpr Field buoyancyFactor =
    number(Term{"buoyancyFactor", Quantity::Number, "R_B"}, 0.1, 1).byDefault(1, ourChoice);
constexpr Field wavePeriod = number(Term{"wavePeriod", Quantity::Time, "T_g"}, 0.01, 20);
constexpr Field waveVelocity = number(Term{"waveVelocity", Quantity::Velocity, "V_s"}, 10, 10e3);
constexpr Field jointSpacing = number(Term{"jointSpacing", Quantity::Length, "L"}, 0.1, 100);
constexpr Field jointTravel = number(Term{"jointTravel", Quantity::Size, "u_allowed"}, 0.0001, 1);
constexpr Field stiffness = number(Term{"ringStiffness", Quantity::Load, "SN"}, 10, 1e7);
constexpr Field verticalFactor = number(Term{"verticalFactor", Quantity::Number, "m"}, 0.1, 5).byDefault(2, appendix);
constexpr Field protection = number(Term{"protectionFactor", Quantity::Number, "I"}, 0.5, 3).byDefault(1.2, appendix);
constexpr Field ownPeriod = number(Term{"ownPeriod", Quantity::Time, "T_0"}, 0.01, 20);
constexpr Field safetyFactor = number(Term{"safetyFactor", Quantity::Number, "K"}, 1, 10).byDefault(2.5, appendix);

constexpr auto fields =
    join(section::anyPipeFields,
         std::array{intensity, soilLoad.required(), liveLoad, backfillModulus.required(), supportFactor.required(),
                    buoyancyFactor, wavePeriod, waveVelocity, jointSpacing, jointTravel, stiffness.more(),
                    verticalFactor.more(), protection.more(), ownPeriod.more(), safetyFactor.more()});

constexpr Term verticalAcceleration{"verticalAcceleration", Quantity::Acceleration, "a_v"};
constexpr Term horizontalAcceleration{"horizontalAcceleration", Quantity::Acceleration, "a_h"};
constexpr Term bucklingLoad{"bucklingLoad", Quantity::Load, "q_buckling"};
constexpr Term criticalPressure{"criticalPressure", Quantity::Load, "q_critical"};
constexpr Term bucklingSafety{"bucklingSafety", Quantity::Number, "SF"};
constexpr Term groundStrain{"groundStrain", Quantity::Share, "epsilon"};
constexpr Term pullOut{"pullOut", Quantity::Size, "u"};
constexpr auto outputs = terms(bucklingSafety, bucklingLoad, criticalPressure, verticalAcceleration,
                               horizontalAcceleration, groundStrain.maybe(), pullOut.maybe(), stiffness);

constexpr CheckSpec bucklingCheck{Term{"buckling", Quantity::Load}, appendix};
constexpr CheckSpec pullOutCheck{Term{"pull-out", Quantity::Size}, ourChoice};
constexpr std::array checks{bucklingCheck, pullOutCheck};

constexpr auto example = std::to_array<Entry>({{"pipe", "prokan-sn8 dn400"},
                                               {"intensity", 9},
                                               {"soilLoad", 17e3},
                                               {"liveLoad", 4e3},
                                               {"backfillModulus", 5e6},
                                               {"supportFactor", 0.3},
                                               {"wavePeriod", 1},
                                               {"waveVelocity", 200},
                                               {"jointSpacing", 6},
                                               {"jointTravel", 0.03}});

double readStiffness(Sheet& sheet, const Pipe& pipe) {
  if (sheet.has(stiffness)) return sheet.number(stiffness);
  if (pipe.corrugated()) return sheet.lookup(stiffness, {pipe.stiffnessClass, pipe.sizeSource});
  const double modulus = sheet.lookup(section::elasticModulus, pipe.material->elasticModulus);
  return sheet.step(stiffness, "E/12*(e/(D-e))^3", rating::ringStiffness(modulus, pipe.outerDiameter / pipe.wall),
                    mechanics);
}

void checkBuckling(Sheet& sheet, const Pipe& pipe, double vertical) {
  const double ring = readStiffness(sheet, pipe);
  const double submerged = sheet.number(buoyancyFactor);
  const double modulus = sheet.number(backfillModulus);
  const double load = seismic::externalPressure(submerged * sheet.number(soilLoad), sheet.number(liveLoad),
                                                pipe.outerDiameter, vertical);
  const double critical = seismic::criticalPressure(submerged * sheet.number(supportFactor) * modulus, ring);
  sheet.step(bucklingLoad, "(R_B*W_c+W_L)/D*(a_v+9.81)/9.81", load, appendix);
  sheet.step(criticalPressure, "sqrt(32*R_B*B*E_soil*SN)", critical, appendix);
  sheet.step(bucklingSafety, "q_critical/q_buckling", critical / load, appendix);
  const double allowed = critical / sheet.number(safetyFactor);
  sheet.atMost(bucklingCheck, load, allowed);
  const double shortfall = square(load / allowed);
  sheet.remedy("stiffer-ring-or-soil", {{"stiffness", ring * shortfall}, {"modulus", modulus * shortfall}});
}

void checkJoints(Sheet& sheet, double horizontal) {
  for (const Field& needed : {wavePeriod, waveVelocity}) {
    if (!sheet.has(needed)) return sheet.skip(pullOutCheck, needed);
  }
  const double strain = seismic::groundStrain(sheet.number(wavePeriod), horizontal, sheet.number(waveVelocity));
  sheet.step(groundStrain, "T_g*a_h/(2*pi*V_s)", strain, appendix);
  if (!sheet.has(jointSpacing)) return sheet.skip(pullOutCheck, jointSpacing);
  const double movement = sheet.step(pullOut, "epsilon*L", strain * sheet.number(jointSpacing), ourChoice);
  sheet.assume("joint-takes-strain");
  if (!sheet.has(jointTravel)) return sheet.skip(pullOutCheck, jointTravel);
  const double travel = sheet.number(jointTravel);
  if (!sheet.atMost(pullOutCheck, movement, travel)) {
    sheet.remedy("longer-socket", {{"travel", movement}, {"length", travel / strain}});
  }
}

void solve(Sheet& sheet) {
  const auto pipe = section::read(sheet, sheet.has(stiffness) ? section::Needs::OuterDiameter : section::Needs::Wall);
  if (!pipe) return;
  const double degree = sheet.number(intensity);
  const double guard = sheet.number(protection);
  sheet.step(Term{"intensityFactor", Quantity::Number, "C"}, "(S-2)/100", seismic::intensityFactor(degree), appendix);
  const double vertical = seismic::acceleration(sheet.number(verticalFactor), degree, guard);
  sheet.step(verticalAcceleration, "m*C*I*9.81", vertical, appendix);
  const double period = sheet.number(ownPeriod);
  const double response =
      sheet.step(Term{"responseFactor", Quantity::Number, "R"}, period > seismic::stiffBelow ? "0.862/T_0^0.667" : "",
                 seismic::responseFactor(period), appendix);
  const double horizontal = seismic::acceleration(response, degree, guard);
  sheet.step(horizontalAcceleration, "R*C*I*9.81", horizontal, appendix);
  checkBuckling(sheet, *pipe, vertical);
  checkJoints(sheet, horizontal);
  sheet.advise("seismic-scope");
}

}  // namespace

constexpr Calculator seismicCheckCalculator{
    .id = "seismic-check", .fields = fields, .outputs = outputs, .checks = checks, .example = example, .solve = solve};

}  // namespace napor
