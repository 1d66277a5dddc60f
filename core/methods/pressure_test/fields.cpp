#include "methods/pressure_test/fields.hpp"

namespace napor::pressure_test {

std::optional<Input> read(Sheet& sheet, const Pipe& pipe) {
  const std::optional<rating::Rating> rated = rating::read(sheet, pipe);
  if (!rated) return std::nullopt;
  Input in{&pipe,
           *rated,
           sheet.number(common::length),
           sheet.number(common::pressure),
           sheet.number(gaugeHeight),
           sheet.flag(justified),
           sheet.numberIfGiven(leakagePerKilometre),
           sheet.number(measuringTime)};
  if (in.gaugeHeight > highestGauge(in.pressure)) {
    return sheet.refuse(gaugeHeight, "gauge-too-high", {{"max", highestGauge(in.pressure)}});
  }
  if (sheet.word(purpose) == "record") {
    Measurements& measured = in.measured.emplace(Measurements{.addedVolume = sheet.numberIfGiven(addedVolume)});
    if (sheet.has(inspection)) measured.sound = sheet.word(inspection) == "sound";
  }
  return in;
}

Record inputsOf(const Input& in) {
  const Measurements measured = in.measured.value_or(Measurements{});
  return recordOf({{purpose, in.measured ? "record" : "plan"},
                   {common::length, in.length},
                   {common::pressure, in.pressure},
                   {gaugeHeight, common::unlessZero(in.gaugeHeight)},
                   {justified, common::onlyIf(in.longSectionJustified, true)},
                   {leakagePerKilometre, common::ifKnown(in.leakagePerKilometre)},
                   {measuringTime, common::onlyIf(in.measuringTime != finalHold, in.measuringTime)},
                   {inspection, common::onlyIf(measured.sound.has_value(), measured.sound == true ? "sound" : "leak")},
                   {addedVolume, common::ifKnown(measured.addedVolume)}});
}

}  // namespace napor::pressure_test
