#pragma once

#include <array>
#include <span>
#include <string_view>

namespace napor {

struct StandardSize {
  /// mm. For plastic it is the outer diameter.
  double dn = 0;
  /// The calculated bore, m.
  double bore = 0;
};

/// TKP tables В.1 to В.4.
namespace sizes {
inline constexpr auto economicSteel = std::to_array<StandardSize>({{100, 0.106},
                                                                   {150, 0.158},
                                                                   {200, 0.206},
                                                                   {250, 0.26},
                                                                   {300, 0.311},
                                                                   {400, 0.412},
                                                                   {500, 0.516},
                                                                   {600, 0.616},
                                                                   {700, 0.706},
                                                                   {800, 0.804},
                                                                   {900, 0.904},
                                                                   {1000, 1.004},
                                                                   {1200, 1.202},
                                                                   {1400, 1.4},
                                                                   {1500, 1.5},
                                                                   {1600, 1.6}});
inline constexpr auto economicIron = std::to_array<StandardSize>({{100, 0.102},
                                                                  {150, 0.1524},
                                                                  {200, 0.2026},
                                                                  {250, 0.253},
                                                                  {300, 0.3044},
                                                                  {400, 0.4014},
                                                                  {500, 0.5008},
                                                                  {600, 0.6002},
                                                                  {700, 0.6994},
                                                                  {800, 0.7998},
                                                                  {900, 0.8992},
                                                                  {1000, 0.9984},
                                                                  {1200, 1.1992}});
inline constexpr auto economicConcrete = std::to_array<StandardSize>({{400, 0.4},
                                                                      {500, 0.5},
                                                                      {600, 0.6},
                                                                      {700, 0.7},
                                                                      {800, 0.8},
                                                                      {900, 0.9},
                                                                      {1000, 1},
                                                                      {1200, 1.2},
                                                                      {1400, 1.4},
                                                                      {1600, 1.6}});
inline constexpr auto economicPlastic = std::to_array<StandardSize>({{80, 0.0798},
                                                                     {110, 0.0976},
                                                                     {125, 0.1108},
                                                                     {140, 0.124},
                                                                     {160, 0.1418},
                                                                     {200, 0.1772},
                                                                     {225, 0.1994},
                                                                     {250, 0.2216},
                                                                     {315, 0.2792},
                                                                     {400, 0.3546},
                                                                     {500, 0.4434},
                                                                     {630, 0.5586},
                                                                     {800, 0.7094}});
}  // namespace sizes

/// A row of TKP table 8.1: i = k·Q^β / d^m, and a metre costs a + b·d^α.
struct MainKind {
  std::string_view id;
  double beta = 0, k = 0, m = 0, alpha = 0;
  /// R, a share of the cost in a year.
  double upkeep = 0;
  double costFactor = 0;
  std::string_view frictionLaw;
  /// Empty where appendix В has no table.
  std::span<const StandardSize> sizes{};
};

inline constexpr auto mainKinds = std::to_array<MainKind>({
    {"plastic", 1.774, 0.001052, 4.774, 1.95, 0.046, 150, "shevelev-plastic", sizes::economicPlastic},
    {"steel", 1.9, 0.00179, 5.1, 1.4, 0.046, 53, "shevelev-old-metal", sizes::economicSteel},
    {"cast-iron", 1.9, 0.00179, 5.1, 1.6, 0.033, 107, "shevelev-old-metal", sizes::economicIron},
    {"reinforced-concrete", 1.85, 0.001688, 4.89, 1.3, 0.033, 100, "shevelev-vibro-concrete", sizes::economicConcrete},
    {"asbestos-cement", 1.85, 0.00118, 4.89, 1.95, 0.073, 78, "shevelev-asbestos-cement"},
});

}  // namespace napor
