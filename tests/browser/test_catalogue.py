from playwright.sync_api import expect

# A wall whose heat flux is 100/(0.1/λ + 0.1).
WALL = "/heat-flow/?element=wall&fluid=120&air=20&outer_h=10&layer1_thickness=100&layer1_product=knauf-power-tek-lw-020"


def test_an_editor_changes_a_point_and_imports_a_file_and_an_engineer_sees_both(visit, editor):
    engineer = visit(WALL)
    flux = engineer.locator(".figures strong").first
    expect(flux).to_have_text("36.6")

    page = visit("/admin/materials/product/?q=lw-020")
    page.fill("#id_username", "edith")
    page.fill("#id_password", "a-test-password")
    page.get_by_role("button", name="Log in").click()
    page.get_by_role("link", name="Power-teK LW 020").click()
    expect(page.get_by_role("img", name="Conductivity against temperature")).to_be_visible()
    page.fill("#id_points-0-conductivity_w_mk", "0,05")
    page.locator("[name=_save]").first.click()
    expect(page.locator(".success")).to_be_visible()
    engineer.reload()
    expect(flux).to_have_text("47.6")

    page.get_by_role("link", name="Import").click()
    sheet = "slug;temperature_c;conductivity_w_mk\r\nknauf-power-tek-lw-020;10;0,025\r\n"
    page.set_input_files("#file", {"name": "new.csv", "mimeType": "text/csv", "buffer": sheet.encode("utf-16")})
    page.get_by_role("button", name="Show what would change").click()
    expect(page.locator(".differences")).to_contain_text("0.025")
    page.get_by_role("button", name="Apply all of these changes").click()
    expect(page.locator(".success")).to_contain_text("Products imported: 1")
    engineer.reload()
    expect(flux).to_have_text("24.4")
