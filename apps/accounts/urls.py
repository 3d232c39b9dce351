from django.contrib.auth.views import LogoutView
from django.urls import path

from apps.accounts.pages import account, signing_in
from apps.common.limits.allowances import limited

app_name = "accounts"
attempts = limited("sign_in")

urlpatterns = [
    path("account/", limited("saves")(account.home), name="home"),
    path("account/sign-up/", attempts(signing_in.SignUp.as_view()), name="sign_up"),
    path("account/sign-in/", attempts(signing_in.SignIn.as_view()), name="sign_in"),
    path("account/sign-out/", LogoutView.as_view(), name="sign_out"),
    path("account/password/", attempts(signing_in.ChangePassword.as_view()), name="password_change"),
    path("account/password/reset/", signing_in.RequestPasswordReset.as_view(), name="password_reset"),
    path("account/password/reset/<uidb64>/<token>/", signing_in.ResetPassword.as_view(), name="password_set"),
    path("account/email/", account.send_confirmation, name="send_confirmation"),
    path("account/email/<token>/", account.confirm_email, name="confirm_email"),
    path("account/authenticator/", attempts(account.authenticator), name="authenticator"),
    path("account/contractor/", limited("saves")(account.save_contractor), name="contractor"),
    path("account/keys/<int:key_id>/revoke/", account.revoke_key, name="revoke_key"),
    path("account/close/", attempts(account.close), name="close"),
]
