#include "base/constants.hpp"
#include "calculators/surge/group.hpp"
#include "methods/wave/fields.hpp"

namespace napor {
namespace {

constexpr auto fields =
    join(section::fields,
         std::array{wave::surroundingSoil, common::axisDepth, wave::restraint, common::length, common::flow},
         wave::propertyFields);

constexpr Term surgePerVelocity{"surgePerVelocity", Quantity::Pressure, "p_1"};
constexpr Term liquidWaveSpeed{"liquidWaveSpeed", Quantity::Velocity, "c_0"};

constexpr auto outputs =
    terms(wave::waveSpeed, surgePerVelocity, liquidWaveSpeed, wave::phaseTime.maybe(), common::velocity.maybe(),
          wave::directSurgePressure.maybe(), section::bore, section::wall);
constexpr auto series = terms(section::wall, wave::waveSpeed);

constexpr auto example = std::to_array<Entry>({{"pipe", "pvc-u 160x6.2"}, {"length", 1000}, {"flow", 0.02}});

/// At the same bore, from a quarter of the wall to two and a half times it.
void plotAgainstWall(Sheet& sheet, const WaveMedium& medium, const Pipe& pipe) {
  std::vector<Point> points;
  for (int eighths = 2; eighths <= 20; ++eighths) {
    const double wall = pipe.wall * eighths / 8;
    points.push_back({wall, waveSpeed(medium, pipe.bore, wall)});
  }
  sheet.curve(section::wall, wave::waveSpeed, points);
}

void solve(Sheet& sheet) {
  const std::optional<Pipe> pipe = section::read(sheet, section::Needs::Wall);
  if (!pipe) return;
  const std::optional<WaveMedium> medium = wave::readMedium(sheet, *pipe);
  if (!medium) return;
  sheet.step(liquidWaveSpeed, "sqrt(E_liquid/rho)", soundSpeed(medium->liquid), "TKP (8.23)");
  const double speed = wave::showSpeed(sheet, *medium, *pipe);
  const double impedance = sheet.step(surgePerVelocity, "rho*c*1", medium->liquid.density * speed, "TKP (8.33)");
  if (const auto length = sheet.numberIfGiven(common::length)) {
    sheet.step(wave::phaseTime, "2*L/c", 2 * *length / speed, "TKP (8.28)");
  }
  if (const auto flow = sheet.numberIfGiven(common::flow)) {
    const double velocity = sheet.step(common::velocity, "4*Q/(pi*d^2)", *flow / circleArea(pipe->bore), geometry);
    sheet.step(wave::directSurgePressure, "rho*c*v", impedance * velocity, "TKP (8.33)");
  }
  plotAgainstWall(sheet, *medium, *pipe);
}

}  // namespace

constexpr Calculator waveSpeedCalculator{
    .id = "wave-speed", .fields = fields, .outputs = outputs, .series = series, .example = example, .solve = solve};

}  // namespace napor
