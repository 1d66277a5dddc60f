#include "calculators/heating/presets.hpp"

namespace napor::presets {

std::vector<heating::Presetting> readScale(Sheet& sheet, std::string_view id) {
  static constexpr auto halves = std::to_array<std::string_view>({"1½", "2½", "3½", "4½", "5½", "6½"});
  std::vector<heating::Presetting> marks;
  if (const Thermostat* listed = findById(thermostats, id)) {
    const bool halved = sheet.flag(halfSteps);
    if (halved) sheet.assume("half-steps-interpolated");
    for (std::size_t i = 0; i < listed->kv.size(); ++i) {
      marks.push_back({thermostatMarks[i], listed->kv[i]});
      if (halved && i < halves.size()) marks.push_back({halves[i], (listed->kv[i] + listed->kv[i + 1]) / 2});
    }
  } else if (id == "custom") {
    for (const Row& row : sheet.rows(scale)) {
      const double kv = row.number(carrier::kv);
      if (!marks.empty() && kv <= marks.back().kv) {
        sheet.refuse(scale, "must-rise", {{"row", static_cast<double>(marks.size() + 1)}, {"column", carrier::kv.id}});
        return {};
      }
      marks.push_back({row.word(presetting), kv});
    }
  }
  return marks;
}

Source sourceOf(std::string_view id) { return id == "custom" ? Source("given") : thermostatSource; }

}  // namespace napor::presets
