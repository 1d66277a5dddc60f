#include "calculators/surge/group.hpp"
#include "methods/wave/fields.hpp"

namespace napor {
namespace {

constexpr auto fields =
    join(section::fields,
         std::array{soil::site, wave::surroundingSoil, common::axisDepth, wave::restraint, wave::length, common::flow},
         wave::propertyFields);

constexpr auto outputs =
    terms(wave::waveSpeed, wave::surgePerVelocity, wave::liquidWaveSpeed, wave::phaseTime.maybe(),
          common::velocity.maybe(), wave::directSurgePressure.maybe(), section::bore, section::wall);
constexpr auto series = terms(section::wall, wave::waveSpeed);

constexpr auto example = std::to_array<Entry>({{"pipe", "pvc-u 160x6.2"}, {"length", 1000}, {"flow", 0.02}});

void solve(Sheet& sheet) {
  const std::optional<Pipe> pipe = section::read(sheet, section::Needs::Wall);
  if (!pipe) return;
  const std::optional<wave::Input> in = wave::read(sheet, *pipe, wave::readSiteSoil(sheet, *pipe));
  if (!in) return;
  const std::optional<double> length = sheet.numberIfGiven(common::length);
  wave::describe(*in, *pipe, length, sheet.numberIfGiven(common::flow), sheet);
  wave::expectFlowIn(sheet, pipe->bore);
  sheet.curve(section::wall, wave::waveSpeed, wave::speedsByWall(*in, *pipe));
}

}  // namespace

constexpr Calculator waveSpeedCalculator{
    .id = "wave-speed", .fields = fields, .outputs = outputs, .series = series, .example = example, .solve = solve};

}  // namespace napor
